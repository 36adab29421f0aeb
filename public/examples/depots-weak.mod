# Which depots should open to serve 30 towns? The weak form:
# one row per depot says that a closed depot serves nobody.
#
# The relaxation opens a depot by a thirtieth for each town
# that it serves, and so pays for just one depot in all. Type
# "cuts off solve" at the prompt, then try the strong form.

set DEPOTS;
set TOWNS;
param rent{DEPOTS} >= 0;
param depot_x{DEPOTS};
param depot_y{DEPOTS};
param demand{TOWNS} >= 0;
param town_x{TOWNS};
param town_y{TOWNS};
param distance{d in DEPOTS, t in TOWNS} := round(sqrt(
  (depot_x[d] - town_x[t])^2 + (depot_y[d] - town_y[t])^2));

var open{DEPOTS} binary;
var serve{DEPOTS, TOWNS} >= 0;  # share of the town's demand

minimize cost:
  sum{d in DEPOTS} rent[d] * open[d]
  + sum{d in DEPOTS, t in TOWNS}
      demand[t] * distance[d, t] * serve[d, t];

subject to served{t in TOWNS}:
  sum{d in DEPOTS} serve[d, t] = 1;

subject to only_if_open{d in DEPOTS}:
  sum{t in TOWNS} serve[d, t] <= card(TOWNS) * open[d];

solve;

printf{d in DEPOTS: open[d] > 0.5} "%s serves %d towns\n",
  d, sum{t in TOWNS} serve[d, t];

data;

param : DEPOTS : rent depot_x depot_y :=
  Ash  890 32 94
  Bay  720 88 94
  Cove 830  3 59
  Dale 650 83  6
  Elm  600 14 47
  Ford 800 31 48
  Glen 840 13 73
  Hill 650  1 93
  Isle 630 52 35
  Moor 610 98 49
  Port 600 97  9
  Rock 580 79 79
  Vale 780 16 16
  Wood 500  0 26;

param : TOWNS : demand town_x town_y :=
  1  5 21 21
  2  6 40 25
  3  5 23 88
  4  5 49 38
  5  2 46 53
  6  4 18 33
  7  3 42 38
  8  2 76 86
  9  7  8 39
  10 7 39 61
  11 7 23 61
  12 9 90 22
  13 2 32  2
  14 7 51  2
  15 8 46 48
  16 2 57  5
  17 4 79 25
  18 3 96 31
  19 9 44 65
  20 7 67 32
  21 9 13 75
  22 7 37  4
  23 8 11 26
  24 7 65 78
  25 7 18 43
  26 6 89 69
  27 3 39 87
  28 7 39 22
  29 3 80 19
  30 6 61 20;

end;
