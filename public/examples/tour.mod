# The travelling salesman: the shortest round trip through
# the 24 stops in stops.csv.
#
# Entering and leaving each stop once still allows several
# small loops. Miller, Tucker and Zemlin's rows forbid them
# by numbering the stops along the tour. Delete "no_loops"
# and solve again: the answer is shorter, and falls apart.

set STOPS;
param east{STOPS};
param north{STOPS};
table stops IN "CSV" "stops.csv":
  STOPS <- [stop], east, north;

param home symbolic in STOPS := "Ash";
param count := card(STOPS);
set ROADS := {i in STOPS, j in STOPS: i <> j};
param distance{(i, j) in ROADS} := round(sqrt(
  (east[i] - east[j])^2 + (north[i] - north[j])^2));

var drive{ROADS} binary;
var place{STOPS diff {home}} >= 1, <= count - 1;

minimize length:
  sum{(i, j) in ROADS} distance[i, j] * drive[i, j];

subject to leave{i in STOPS}:
  sum{(i, j) in ROADS} drive[i, j] = 1;

subject to enter{j in STOPS}:
  sum{(i, j) in ROADS} drive[i, j] = 1;

# Driving from i to j puts j in the place after i. The last
# term is Desrochers and Laporte's strengthening.
subject to no_loops{(i, j) in ROADS: i <> home and j <> home}:
  place[i] - place[j] + (count - 1) * drive[i, j]
  + (count - 3) * drive[j, i] <= count - 2;

solve;

printf{(i, j) in ROADS: drive[i, j] > 0.5}
  "%s to %s\n", i, j;

end;
