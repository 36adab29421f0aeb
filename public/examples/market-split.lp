\ Split 60 retailers between two divisions so that each
\ division sells half of each of seven products. r1 is 1 if
\ retailer 1 goes to the first division; over and under
\ measure the miss. The family is Cornuejols and Dawande's.
\
\ Small, yet far too hard for branch-and-cut: the bound stays
\ at zero. Press Stop when you have seen enough. The best
\ solution so far is kept.

Minimize
  miss:
      over1 + under1 + over2 + under2 + over3 + under3
    + over4 + under4 + over5 + under5 + over6 + under6
    + over7 + under7

Subject To
  product1:
      80 r1 + 33 r2 + 95 r3 + 46 r4 + 89 r5 + 95 r6
    + 84 r7 + 68 r8 + 4 r9 + 60 r10 + 32 r11 + 84 r12
    + 7 r13 + 21 r14 + 15 r15 + 48 r16 + 61 r17 + 32 r18
    + 49 r19 + 70 r20 + 14 r21 + 74 r22 + 32 r23 + 2 r24
    + 94 r25 + 28 r26 + 53 r27 + 36 r28 + 24 r29 + 99 r30
    + 50 r31 + 21 r32 + 98 r33 + 10 r34 + 18 r35 + 80 r36
    + 80 r37 + 57 r38 + 17 r39 + 17 r40 + 1 r41 + 1 r42
    + 27 r43 + 28 r44 + 22 r45 + 22 r46 + 38 r47 + 41 r48
    + 26 r49 + 70 r50 + 87 r51 + 81 r52 + 27 r53 + 24 r54
    + 89 r55 + 26 r56 + 50 r57 + 39 r58 + 3 r59 + 47 r60
    - over1 + under1 = 1363
  product2:
      54 r1 + 22 r2 + 19 r3 + 34 r4 + 9 r5 + 43 r6
    + 39 r7 + 78 r8 + 76 r9 + 1 r10 + 77 r11 + 87 r12
    + 91 r13 + 44 r14 + 9 r15 + 40 r16 + 46 r17 + 40 r18
    + 62 r19 + 90 r20 + 41 r21 + 24 r22 + 62 r23 + 61 r24
    + 91 r25 + 23 r26 + 8 r27 + 33 r28 + 3 r29 + 96 r30
    + 46 r31 + 52 r32 + 3 r33 + 71 r34 + 54 r35 + 47 r36
    + 49 r37 + 75 r38 + 2 r39 + 58 r40 + 6 r41 + 91 r42
    + 24 r43 + 80 r44 + 26 r45 + 16 r46 + 97 r47 + 32 r48
    + 60 r49 + 45 r50 + 66 r51 + 46 r52 + 68 r53 + 33 r54
    + 60 r55 + 14 r56 + 76 r57 + 96 r58 + 48 r59 + 38 r60
    - over2 + under2 = 1441
  product3:
      5 r1 + 56 r2 + 12 r3 + 27 r4 + 44 r5 + 66 r6
    + 79 r7 + 47 r8 + 19 r9 + 44 r10 + 36 r11 + 90 r12
    + 70 r13 + 12 r14 + 40 r15 + 88 r16 + 41 r17 + 40 r18
    + 23 r19 + 11 r20 + 81 r21 + 20 r22 + 93 r23 + 89 r24
    + 40 r25 + 62 r26 + 21 r27 + 93 r28 + 7 r29 + 11 r30
    + 77 r31 + 69 r32 + 52 r33 + 5 r34 + 31 r35 + 95 r36
    + 77 r37 + 45 r38 + 33 r39 + 59 r40 + 84 r41 + 54 r42
    + 19 r43 + 8 r44 + 82 r45 + 5 r46 + 64 r47 + 43 r48
    + 27 r49 + 17 r50 + 94 r51 + 73 r52 + 17 r53 + 81 r54
    + 53 r55 + 14 r56 + 22 r57 + 56 r58 + 48 r59 + 20 r60
    - over3 + under3 = 1395
  product4:
      8 r1 + 54 r2 + 38 r3 + 19 r4 + 59 r5 + 80 r6
    + 22 r7 + 67 r8 + 59 r9 + 63 r10 + 89 r11 + 94 r12
    + 41 r13 + 62 r14 + 36 r15 + 38 r16 + 61 r17 + 52 r18
    + 19 r19 + 15 r20 + 49 r21 + 69 r22 + 23 r23 + 81 r24
    + 64 r25 + 44 r26 + 24 r27 + 12 r28 + 63 r29 + 35 r30
    + 66 r31 + 71 r32 + 65 r33 + 47 r34 + 9 r35 + 46 r36
    + 89 r37 + 76 r38 + 85 r39 + 5 r40 + 98 r41 + 40 r42
    + 47 r43 + 72 r44 + 91 r45 + 86 r46 + 36 r47 + 63 r48
    + 34 r49 + 99 r50 + 89 r51 + 92 r52 + 38 r53 + 44 r54
    + 84 r55 + 23 r56 + 75 r57 + 2 r58 + 61 r59 + 71 r60
    - over4 + under4 = 1622
  product5:
      33 r1 + 42 r2 + 86 r3 + 36 r4 + 60 r5 + 37 r6
    + 65 r7 + 83 r8 + 87 r9 + 46 r10 + 45 r11 + 36 r12
    + 83 r13 + 45 r14 + 95 r15 + 53 r16 + 45 r17 + 23 r18
    + 89 r19 + 58 r20 + 47 r21 + 43 r22 + 67 r23 + 19 r24
    + 68 r25 + 22 r26 + 26 r27 + 47 r28 + 62 r29 + 37 r30
    + 89 r31 + 11 r32 + 93 r33 + 86 r34 + 94 r35 + 54 r36
    + 22 r37 + 79 r38 + 75 r39 + 67 r40 + 86 r41 + 54 r42
    + 39 r43 + 80 r44 + 71 r45 + 82 r46 + 35 r47 + 93 r48
    + 4 r49 + 26 r50 + 21 r51 + 76 r52 + 57 r53 + 80 r54
    + 84 r55 + 24 r56 + 29 r57 + 98 r58 + 88 r59 + 24 r60
    - over5 + under5 = 1703
  product6:
      81 r1 + 92 r2 + 6 r3 + 61 r4 + 29 r5 + 22 r6
    + 7 r7 + 18 r8 + 15 r9 + 41 r10 + 24 r11 + 62 r12
    + 25 r13 + 71 r14 + 5 r15 + 54 r16 + 60 r17 + 45 r18
    + 49 r19 + 85 r20 + 79 r21 + 10 r22 + 76 r23 + 27 r24
    + 31 r25 + 92 r26 + 48 r27 + 1 r28 + 45 r29 + 52 r30
    + 36 r31 + 53 r32 + 15 r33 + 89 r34 + 71 r35 + 48 r36
    + 5 r37 + 71 r38 + 79 r39 + 39 r40 + 13 r41 + 38 r42
    + 70 r43 + 66 r44 + 44 r45 + 75 r46 + 38 r47 + 46 r48
    + 17 r49 + 54 r50 + 53 r51 + 73 r52 + 83 r53 + 69 r54
    + 48 r55 + 60 r56 + 19 r57 + 21 r58 + 77 r59 + 49 r60
    - over6 + under6 = 1416
  product7:
      73 r1 + 62 r2 + 26 r3 + 18 r4 + 78 r5 + 12 r6
    + 45 r7 + 85 r8 + 1 r9 + 49 r10 + 14 r11 + 42 r12
    + 73 r13 + 79 r14 + 70 r15 + 19 r16 + 42 r17 + 81 r18
    + 73 r19 + 49 r20 + 55 r21 + 56 r22 + 29 r23 + 64 r24
    + 38 r25 + 62 r26 + 91 r27 + 49 r28 + 50 r29 + 21 r30
    + 77 r31 + 77 r32 + 34 r33 + 95 r34 + 39 r35 + 64 r36
    + 33 r37 + 54 r38 + 3 r39 + 41 r40 + 40 r41 + 63 r42
    + 37 r43 + 19 r44 + 62 r45 + 4 r46 + 16 r47 + 85 r48
    + 80 r49 + 57 r50 + 32 r51 + 38 r52 + 6 r53 + 18 r54
    + 51 r55 + 2 r56 + 62 r57 + 69 r58 + 72 r59 + 36 r60
    - over7 + under7 = 1436

Binary
  r1 r2 r3 r4 r5 r6 r7 r8 r9 r10 r11 r12
  r13 r14 r15 r16 r17 r18 r19 r20 r21 r22 r23 r24
  r25 r26 r27 r28 r29 r30 r31 r32 r33 r34 r35 r36
  r37 r38 r39 r40 r41 r42 r43 r44 r45 r46 r47 r48
  r49 r50 r51 r52 r53 r54 r55 r56 r57 r58 r59 r60
End
