# Where to build fire stations, so
# that every district is in reach.

set SITES;
set DISTRICTS := 1..48;
param price{SITES};
set NEAR{DISTRICTS} within SITES;

var build{SITES} binary;

minimize cost:
  sum{s in SITES} price[s] * build[s];

subject to reached{d in DISTRICTS}:
  sum{s in NEAR[d]} build[s] >= 1;

data;

param : SITES : price :=
   1 36    2 30    3 41    4 42    5 37
   6 46    7 41    8 31    9 40   10 43
  11 41   12 35   13 30   14 33   15 30
  16 44   17 30   18 40   19 35   20 32
  21 32   22 49   23 38   24 31   25 44
  26 30   27 44   28 37   29 33   30 47;

set NEAR[1] := 6 14 17 30;
set NEAR[2] := 1 3 5 9;
set NEAR[3] := 2 20 21 26;
set NEAR[4] := 2 7 12 14;
set NEAR[5] := 8 14 20 23;
set NEAR[6] := 11 13 18 23;
set NEAR[7] := 3 4 18 27;
set NEAR[8] := 1 2 10 23;
set NEAR[9] := 1 11 20 30;
set NEAR[10] := 2 16 26 27;
set NEAR[11] := 9 13 17 21;
set NEAR[12] := 3 14 26 28;
set NEAR[13] := 3 5 14 24;
set NEAR[14] := 2 11 23 25;
set NEAR[15] := 7 20 25 26;
set NEAR[16] := 1 10 13 19;
set NEAR[17] := 5 11 16 26;
set NEAR[18] := 3 16 22 30;
set NEAR[19] := 5 8 11 30;
set NEAR[20] := 9 12 13 28;
set NEAR[21] := 16 18 25 28;
set NEAR[22] := 4 12 15 26;
set NEAR[23] := 1 12 19 23;
set NEAR[24] := 10 15 19 20;
set NEAR[25] := 7 20 22 30;
set NEAR[26] := 2 15 18 26;
set NEAR[27] := 8 14 23 24;
set NEAR[28] := 3 6 8 23;
set NEAR[29] := 9 11 12 30;
set NEAR[30] := 1 13 14 26;
set NEAR[31] := 11 18 24 30;
set NEAR[32] := 13 15 22 28;
set NEAR[33] := 8 15 20 23;
set NEAR[34] := 12 14 26 28;
set NEAR[35] := 9 17 24 29;
set NEAR[36] := 4 7 23 26;
set NEAR[37] := 3 11 24 30;
set NEAR[38] := 3 12 16 28;
set NEAR[39] := 5 13 22 30;
set NEAR[40] := 6 19 26 27;
set NEAR[41] := 10 12 15 29;
set NEAR[42] := 1 3 16 23;
set NEAR[43] := 4 6 12 23;
set NEAR[44] := 5 10 20 21;
set NEAR[45] := 5 9 24 26;
set NEAR[46] := 1 4 6 18;
set NEAR[47] := 7 13 25 26;
set NEAR[48] := 11 15 21 22;

end;
