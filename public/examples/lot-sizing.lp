\ A year's production plan. A month with any production pays
\ for a set-up, and stock costs money to keep.
\
\ The "big M" rows make the relaxation very weak: it pays for
\ a sliver of each set-up. Watch rounds of cuts close the gap.

Minimize
  cost:
      420 setup_jan + 420 setup_feb + 450 setup_mar
    + 450 setup_apr + 500 setup_may + 500 setup_jun
    + 380 setup_jul + 380 setup_aug + 450 setup_sep
    + 450 setup_oct + 520 setup_nov + 520 setup_dec
    + 2 stock_jan + 2 stock_feb + 2 stock_mar
    + 2 stock_apr + 2 stock_may + 2 stock_jun
    + 2 stock_jul + 2 stock_aug + 2 stock_sep
    + 2 stock_oct + 2 stock_nov + 2 stock_dec

Subject To
  \ Old stock plus production, less new stock, meets the demand.
  demand_jan: make_jan - stock_jan = 60
  demand_feb: stock_jan + make_feb - stock_feb = 70
  demand_mar: stock_feb + make_mar - stock_mar = 100
  demand_apr: stock_mar + make_apr - stock_apr = 130
  demand_may: stock_apr + make_may - stock_may = 110
  demand_jun: stock_may + make_jun - stock_jun = 90
  demand_jul: stock_jun + make_jul - stock_jul = 40
  demand_aug: stock_jul + make_aug - stock_aug = 30
  demand_sep: stock_aug + make_sep - stock_sep = 80
  demand_oct: stock_sep + make_oct - stock_oct = 120
  demand_nov: stock_oct + make_nov - stock_nov = 150
  demand_dec: stock_nov + make_dec - stock_dec = 100

  \ No production without a set-up. M is the whole year's demand.
  link_jan: make_jan - 1080 setup_jan <= 0
  link_feb: make_feb - 1080 setup_feb <= 0
  link_mar: make_mar - 1080 setup_mar <= 0
  link_apr: make_apr - 1080 setup_apr <= 0
  link_may: make_may - 1080 setup_may <= 0
  link_jun: make_jun - 1080 setup_jun <= 0
  link_jul: make_jul - 1080 setup_jul <= 0
  link_aug: make_aug - 1080 setup_aug <= 0
  link_sep: make_sep - 1080 setup_sep <= 0
  link_oct: make_oct - 1080 setup_oct <= 0
  link_nov: make_nov - 1080 setup_nov <= 0
  link_dec: make_dec - 1080 setup_dec <= 0

Binary
  setup_jan setup_feb setup_mar setup_apr
  setup_may setup_jun setup_jul setup_aug
  setup_sep setup_oct setup_nov setup_dec
End
