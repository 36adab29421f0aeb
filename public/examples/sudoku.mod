# Sudoku: put[r, c, d] is 1 if row r, column c holds digit d.
#
# There is nothing to optimise, so the first solution ends
# the run. No branching is needed, and the finished grid is
# printed in the log.

set NINE := 1..9;
param given{NINE, NINE} integer, >= 0, <= 9, default 0;

var put{NINE, NINE, NINE} binary;

subject to clue{r in NINE, c in NINE: given[r, c] > 0}:
  put[r, c, given[r, c]] = 1;

subject to cell{r in NINE, c in NINE}:
  sum{d in NINE} put[r, c, d] = 1;

subject to row{r in NINE, d in NINE}:
  sum{c in NINE} put[r, c, d] = 1;

subject to column{c in NINE, d in NINE}:
  sum{r in NINE} put[r, c, d] = 1;

subject to box{top in {1, 4, 7}, left in {1, 4, 7}, d in NINE}:
  sum{r in top..top + 2, c in left..left + 2}
    put[r, c, d] = 1;

solve;

for {r in NINE} {
  printf{c in NINE} "%d%s", sum{d in NINE} d * put[r, c, d],
    if c = 9 then "" else if c mod 3 = 0 then " | " else " ";
  printf "\n";
  printf{1..1: r in {3, 6}} "------+-------+------\n";
}

data;

param given :
     1 2 3 4 5 6 7 8 9 :=
  1  . 7 . 2 . 4 . . 8
  2  . 6 . . . 1 3 . 2
  3  . . . . 5 . 9 7 .
  4  . . . 9 . . 2 3 5
  5  . . . . . . . . .
  6  7 3 4 . . 2 . . .
  7  . 5 6 . 7 . . . .
  8  4 . 3 6 . . . 9 .
  9  9 . . 8 . 3 . 5 .;

end;
