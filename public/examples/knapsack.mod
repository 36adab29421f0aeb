# What should a hiker pack? Each item has a weight and a
# worth, and the rucksack holds 15 kg.
#
# The relaxation packs by worth per kilo and splits the
# first item that does not fit. The best whole packing
# leaves out one that the relaxation takes in full.

set ITEMS;
param weight{ITEMS} > 0;
param worth{ITEMS} >= 0;
param capacity > 0;

var take{ITEMS} binary;

maximize total: sum{i in ITEMS} worth[i] * take[i];

subject to fits:
  sum{i in ITEMS} weight[i] * take[i] <= capacity;

solve;

printf "Pack these, for a worth of %g:\n", total;
printf{i in ITEMS: take[i] > 0.5}
  "  %-8s %2g kg\n", i, weight[i];

data;

param capacity := 15;

param : ITEMS : weight worth :=
  map        1     9
  stove      3    21
  tent       6    39
  blanket    4    25
  camera     5    30
  rope       3    16
  chair      4    13
  novel      2     3;

end;
