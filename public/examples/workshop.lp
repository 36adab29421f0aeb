\ A workshop makes tables and benches from wood and labour.
\
\ The LP relaxation makes 2.25 tables and 3.75 benches, for
\ 41.25. No rounding of that plan is the best whole one:
\ look in the Solution tab.

Maximize
  profit: 5 tables + 8 benches

Subject To
  labour:   tables +   benches <= 6
  wood:   5 tables + 9 benches <= 45

\ Remove this section to solve the relaxation.
General
  tables benches
End
