# Five products share one line for ten weeks. Making any of a
# product in a week takes a set-up, which costs money and
# hours. Stock costs money to keep. Data: production.dat.
#
# The relaxation pays for slivers of set-ups. Cuts close most
# of the gap at the root, and the tree does the rest.

set PRODUCTS;
param weeks integer > 0;
set WEEKS := 1..weeks;
param hours > 0;  # of the line, each week; a unit takes one
param setup_cost{PRODUCTS} >= 0;
param setup_hours{PRODUCTS} >= 0;
param holding_cost{PRODUCTS} >= 0;
param demand{PRODUCTS, WEEKS} >= 0;

# The smallest "big M" that forbids no sensible plan.
param most{p in PRODUCTS, w in WEEKS} := min(
  hours - setup_hours[p],
  sum{later in w..weeks} demand[p, later]);

var setup{PRODUCTS, WEEKS} binary;
var make{PRODUCTS, WEEKS} >= 0;
var stock{PRODUCTS, WEEKS} >= 0;  # at the end of the week

minimize cost: sum{p in PRODUCTS, w in WEEKS}
  (setup_cost[p] * setup[p, w]
   + holding_cost[p] * stock[p, w]);

subject to balance{p in PRODUCTS, w in WEEKS}:
  (if w > 1 then stock[p, w - 1]) + make[p, w]
  = demand[p, w] + stock[p, w];

subject to needs_setup{p in PRODUCTS, w in WEEKS}:
  make[p, w] <= most[p, w] * setup[p, w];

subject to line{w in WEEKS}:
  sum{p in PRODUCTS}
    (make[p, w] + setup_hours[p] * setup[p, w]) <= hours;

solve;

for {p in PRODUCTS} {
  printf "%-8s", p;
  printf{w in WEEKS} " %4d", make[p, w];
  printf "\n";
}

end;
