\ Which crates to load. The hold
\ limits weight and volume.

Maximize
  freight: 36 a + 59 b + 74 c + 55 d
    + 26 e + 76 f + 84 g + 53 h
    + 53 i + 60 j

Subject To
  weight: 13 a + 16 b + 13 c + 6 d
    + 5 e + 10 f + 17 g + 16 h
    + 10 i + 11 j <= 50
  volume: 5 a + 10 b + 18 c + 10 d
    + 8 e + 19 f + 15 g + 6 h
    + 9 i + 19 j <= 50

Binary
  a b c d e f g h i j
End
