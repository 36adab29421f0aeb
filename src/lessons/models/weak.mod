# Which depots to open. The weak
# form has a link for each depot.

set DEPOTS;
set TOWNS;
param rent{DEPOTS};
param delivery{DEPOTS, TOWNS};

var open{DEPOTS} binary;
var serve{DEPOTS, TOWNS} >= 0;

subject to link{d in DEPOTS}:
  sum{t in TOWNS} serve[d, t]
  <= card(TOWNS) * open[d];

subject to served{t in TOWNS}:
  sum{d in DEPOTS} serve[d, t] = 1;

minimize cost:
  sum{d in DEPOTS} rent[d] * open[d]
  + sum{d in DEPOTS, t in TOWNS}
      delivery[d, t] * serve[d, t];

data;

param : DEPOTS : rent :=
  Ash 50  Bay 40  Cove 45
  Dale 60  Elm 50;

set TOWNS := 1 2 3 4 5 6 7 8;

param delivery :
         1  2  3  4  5  6  7  8 :=
  Ash   17 27 28  4 30  8  7 30
  Bay    3 13  2  4 21 28 25 23
  Cove   3 19 16  7 27  3 25  6
  Dale   2 22 23 27 25 26 23  3
  Elm   11  6 21 13 10 24 11 27;

end;
