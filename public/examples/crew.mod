# Airline crew scheduling, the kind of model behind air03 and
# air04. A pairing is a day's work for one crew: two or four
# flights that start and end at a base. Every flight must be
# in exactly one chosen pairing.
#
# The model lists all legal pairings itself, from the
# timetable in flights.csv. Like most such models it has few
# rows, many columns and a relaxation close to the optimum.

set FLIGHTS;
param origin{FLIGHTS} symbolic;
param destination{FLIGHTS} symbolic;
param leaves{FLIGHTS};  # minutes after midnight
param lands{FLIGHTS};

table timetable IN "CSV" "flights.csv":
  FLIGHTS <- [flight], origin, destination, leaves, lands;

set BASES := {"North", "South"};
param shortest_stop := 30;
param longest_stop := 240;
param longest_day := 660;
param call_out := 300;  # a crew costs this, and 1 a minute

set NEXT{f in FLIGHTS} := {g in FLIGHTS:
  origin[g] = destination[f]
  and leaves[g] - lands[f] >= shortest_stop
  and leaves[g] - lands[f] <= longest_stop};

# The first and the last flight of a legal day.
set DAYS := {f in FLIGHTS, g in FLIGHTS:
  origin[f] in BASES and destination[g] = origin[f]
  and lands[g] - leaves[f] <= longest_day};

set SHORT := {a in FLIGHTS, b in NEXT[a]: (a, b) in DAYS};
set LONG := {a in FLIGHTS, b in NEXT[a], c in NEXT[b],
  d in NEXT[c]: (a, d) in DAYS};

var short{SHORT} binary;
var long{LONG} binary;

minimize cost:
  sum{(a, b) in SHORT}
    (call_out + lands[b] - leaves[a]) * short[a, b]
  + sum{(a, b, c, d) in LONG}
    (call_out + lands[d] - leaves[a]) * long[a, b, c, d];

subject to flown{f in FLIGHTS}:
  sum{(a, b) in SHORT: f = a or f = b} short[a, b]
  + sum{(a, b, c, d) in LONG:
      f = a or f = b or f = c or f = d} long[a, b, c, d]
  = 1;

solve;

printf{(a, b) in SHORT: short[a, b] > 0.5}
  "%s: %s %s\n", origin[a], a, b;
printf{(a, b, c, d) in LONG: long[a, b, c, d] > 0.5}
  "%s: %s %s %s %s\n", origin[a], a, b, c, d;

end;
