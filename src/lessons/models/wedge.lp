\ A long, thin region.

Maximize
  total: x + y

Subject To
  floor: 3 y - 3 x >= 1
  roof: 5 y - 4 x <= 7

General
  x y
End
