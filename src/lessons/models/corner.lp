\ A corner that takes several cuts
\ to remove.

Maximize
  value: 5 x + 3 y

Subject To
  budget: 5 x + 2 y <= 31
  balance: y - x <= 3

General
  x y
End
