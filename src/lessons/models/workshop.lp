\ Tables and benches are made
\ from labour and wood.

Maximize
  profit: 5 tables + 8 benches

Subject To
  labour: tables + benches <= 6
  wood: 5 tables + 9 benches <= 45

General
  tables benches
End
