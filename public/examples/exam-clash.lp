\ Five exams must each go in the morning (1) or the afternoon
\ (0). Exams that share a student need different sittings.
\
\ The relaxation is content with one half everywhere, but the
\ clashes form a ring of five, so no timetable exists. Delete
\ any one row and solve again.

Minimize
  mornings: algebra + biology + chemistry + drama + economics

Subject To
  clash1: algebra + biology = 1
  clash2: biology + chemistry = 1
  clash3: chemistry + drama = 1
  clash4: drama + economics = 1
  clash5: economics + algebra = 1

Binary
  algebra biology chemistry drama economics
End
