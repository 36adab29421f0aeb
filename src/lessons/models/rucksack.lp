\ What to pack. Each item is taken
\ or left.

Maximize
  worth: 25 tent + 21 stove
    + 17 rope + 13 lamp

Subject To
  weight: 7 tent + 6 stove
    + 5 rope + 4 lamp <= 16

Binary
  tent stove rope lamp
End
