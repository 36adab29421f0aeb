# Give 11 radio masts as few channels as possible. Masts that
# interfere need different ones: this is graph colouring.
#
# The graph is Groetzsch's. No three masts all interfere, and
# the relaxation gets by with 2 channels, yet 4 are needed.
# The answer is found early; the work lies in the proof.

param masts integer > 0;
set MASTS := 1..masts;
set CLASHES within MASTS cross MASTS;
set CHANNELS := 1..6;

var used{CHANNELS} binary;
var assign{MASTS, CHANNELS} binary;

minimize channels: sum{c in CHANNELS} used[c];

subject to one_each{m in MASTS}:
  sum{c in CHANNELS} assign[m, c] = 1;

subject to apart{(m, n) in CLASHES, c in CHANNELS}:
  assign[m, c] + assign[n, c] <= used[c];

# Channels are alike, so use the lowest.
subject to in_order{c in CHANNELS: c > 1}:
  used[c] <= used[c - 1];

solve;

for {c in CHANNELS: used[c] > 0.5} {
  printf "Channel %d:", c;
  printf{m in MASTS: assign[m, c] > 0.5} " %d", m;
  printf "\n";
}

data;

param masts := 11;

set CLASHES :=
  (1,2) (2,3) (3,4) (4,5) (5,1)
  (6,2) (6,5) (7,1) (7,3) (8,2)
  (8,4) (9,3) (9,5) (10,4) (10,1)
  (11,6) (11,7) (11,8) (11,9) (11,10);

end;
