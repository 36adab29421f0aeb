# Products share a line. Making any
# of a product takes a set-up.

set PRODUCTS;
set WEEKS := 1..8;
param hours;
param setup_cost{PRODUCTS};
param setup_hours{PRODUCTS};
param demand{PRODUCTS, WEEKS};

var setup{PRODUCTS, WEEKS} binary;
var make{PRODUCTS, WEEKS} >= 0;
var stock{PRODUCTS, WEEKS} >= 0;

minimize cost:
  sum{p in PRODUCTS, w in WEEKS}
    (setup_cost[p] * setup[p, w]
     + 2 * stock[p, w]);

subject to balance
  {p in PRODUCTS, w in WEEKS}:
  (if w > 1 then stock[p, w - 1])
  + make[p, w]
  = demand[p, w] + stock[p, w];

subject to link
  {p in PRODUCTS, w in WEEKS}:
  make[p, w] <= hours * setup[p, w];

subject to line{w in WEEKS}:
  sum{p in PRODUCTS} (make[p, w]
    + setup_hours[p] * setup[p, w])
  <= hours;

data;

param hours := 330;

param : PRODUCTS :
  setup_cost setup_hours :=
  bolts   350  30
  nuts    300  20
  screws  550  30
  rivets  400  25;

param demand :
          1  2  3  4  5  6  7  8 :=
  bolts  25 60 60 55 50 70 30 35
  nuts   40 60 50 75 20 70 25 30
  screws 20 20 40 55 65 75 50 75
  rivets 35 65 55 30 45 25 20 30;

end;
