\ A city can fund only some of 28 projects. Each brings a
\ benefit and draws on the budgets of four years.
\
\ Press Solve, and watch the best solution rise and the
\ bound fall until they meet.

Maximize
  benefit:
     222 bridge  + 176 canal  + 280 clinic  + 116 college
   + 170 dam     + 256 depot  + 278 dock    + 244 ferry
   + 180 gallery + 222 garden + 218 harbour + 212 library
   + 230 market  + 124 metro  + 237 museum  + 265 nursery
   + 260 park    + 203 pier   + 203 plaza   + 284 pool
   + 245 school  + 222 sewer  + 298 solar   + 208 stadium
   + 202 theatre + 324 tram   + 207 tunnel  + 298 wind

Subject To
  budget_year1:
     40 bridge  + 85 canal  + 79 clinic  + 26 college
   + 57 dam     + 87 depot  + 70 dock    + 90 ferry
   + 84 gallery + 18 garden + 87 harbour + 11 library
   + 70 market  + 43 metro  + 80 museum  + 39 nursery
   + 34 park    + 70 pier   + 79 plaza   + 80 pool
   + 70 school  + 60 sewer  + 91 solar   + 29 stadium
   + 39 theatre + 91 tram   + 29 tunnel  + 76 wind
   <= 770

  budget_year2:
     59 bridge  + 11 canal  + 95 clinic  + 18 college
   + 30 dam     + 85 depot  + 15 dock    + 48 ferry
   + 13 gallery + 44 garden + 70 harbour + 86 library
   + 59 market  + 64 metro  + 60 museum  + 83 nursery
   + 66 park    + 27 pier   + 56 plaza   + 22 pool
   + 14 school  + 27 sewer  + 73 solar   + 37 stadium
   + 43 theatre + 96 tram   + 65 tunnel  + 90 wind
   <= 660

  budget_year3:
     48 bridge  + 63 canal  + 74 clinic  + 59 college
   + 83 dam     + 54 depot  + 78 dock    + 84 ferry
   + 62 gallery + 84 garden + 39 harbour + 53 library
   + 97 market  + 13 metro  + 45 museum  + 87 nursery
   + 95 park    + 99 pier   + 30 plaza   + 99 pool
   + 51 school  + 79 sewer  + 83 solar   + 82 stadium
   + 23 theatre + 93 tram   + 37 tunnel  + 91 wind
   <= 850

  budget_year4:
     83 bridge  + 44 canal  + 46 clinic  + 25 college
   + 18 dam     + 71 depot  + 91 dock    + 71 ferry
   + 21 gallery + 54 garden + 18 harbour + 62 library
   + 29 market  + 12 metro  + 47 museum  + 64 nursery
   + 63 park    + 25 pier   + 15 plaza   + 87 pool
   + 88 school  + 15 sewer  + 58 solar   + 85 stadium
   + 52 theatre + 80 tram   + 45 tunnel  + 74 wind
   <= 650

  \ The ferry needs the pier, and one river crossing is enough.
  ferry_needs_pier: ferry - pier <= 0
  one_crossing: bridge + tunnel <= 1

\ A project is funded (1) or not (0).
Binary
  bridge canal clinic college dam depot dock
  ferry gallery garden harbour library market metro
  museum nursery park pier plaza pool school
  sewer solar stadium theatre tram tunnel wind
End
