# A clinic's rota for one week. It cannot be done.
#
# There are enough nurses in total, and enough on each day.
# Solve it, then look under Solution for the conflict: a few
# rows about the weekend that cannot all hold.

set NURSES;
set DAYS;
param needed{DAYS} integer >= 0;
param most_days integer >= 0;
set AWAY within NURSES cross DAYS;

var works{NURSES, DAYS} binary;

minimize shifts: sum{n in NURSES, d in DAYS} works[n, d];

subject to staffed{d in DAYS}:
  sum{n in NURSES} works[n, d] >= needed[d];

subject to workload{n in NURSES}:
  sum{d in DAYS} works[n, d] <= most_days;

subject to half_weekend{n in NURSES}:
  works[n, "Sat"] + works[n, "Sun"] <= 1;

subject to on_leave{(n, d) in AWAY}: works[n, d] = 0;

data;

set NURSES := A B C D E;
param most_days := 5;

param : DAYS : needed :=
  Mon 3  Tue 3  Wed 3  Thu 3  Fri 3  Sat 3  Sun 2;

set AWAY := (A, Mon) (B, Wed) (E, Sat) (E, Sun);

end;
