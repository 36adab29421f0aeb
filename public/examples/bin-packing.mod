# Pack 18 crates into as few vans as possible. A van carries
# 100 kg.
#
# The relaxation pours the crates in like sand, so its bound
# is just the total weight over 100. A number of vans is
# whole, and the search ends as soon as a packing meets that
# bound rounded up.

param crates integer > 0;
param capacity > 0;
set CRATES := 1..crates;
param weight{CRATES} > 0, <= capacity;
param vans integer > 0;
set VANS := 1..vans;

var used{VANS} binary;
# The vans are alike. Numbering them by their first crate
# spares the search many copies of each packing.
var load{c in CRATES, v in VANS: v <= c} binary;

minimize vans_used: sum{v in VANS} used[v];

subject to loaded{c in CRATES}:
  sum{v in VANS: v <= c} load[c, v] = 1;

subject to fits{v in VANS}:
  sum{c in CRATES: v <= c} weight[c] * load[c, v]
  <= capacity * used[v];

subject to in_order{v in VANS: v > 1}:
  used[v] <= used[v - 1];

solve;

for {v in VANS: used[v] > 0.5} {
  printf "Van %d:", v;
  printf{c in CRATES: v <= c and load[c, v] > 0.5}
    " %d", weight[c];
  printf "\n";
}

data;

param crates := 18;
param vans := 11;
param capacity := 100;

param weight :=
   1 62    2 58    3 55    4 53    5 49    6 46
   7 44    8 41    9 39   10 38   11 36   12 35
  13 33   14 31   15 29   16 27   17 24   18 22;

end;
