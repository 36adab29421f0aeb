* The cheapest 100 kg of animal feed, in MPS format: first
* the rows are named, then the matrix follows by column.
*
* Nothing has to be whole, so one LP settles it. Under
* Solution, the rows' duals say what each requirement costs.
NAME          FEEDMIX
ROWS
 N  COST
 E  WEIGHT
 G  PROTEIN
 L  FIBRE
 G  FAT
 G  ENERGY
COLUMNS
    BARLEY    COST              0.21   WEIGHT               1
    BARLEY    PROTEIN           0.11   FIBRE             0.05
    BARLEY    FAT               0.02   ENERGY             3.0
    MAIZE     COST              0.24   WEIGHT               1
    MAIZE     PROTEIN           0.09   FIBRE             0.02
    MAIZE     FAT               0.04   ENERGY             3.4
    OATS      COST              0.19   WEIGHT               1
    OATS      PROTEIN           0.11   FIBRE             0.11
    OATS      FAT               0.05   ENERGY             2.7
    SOYA      COST              0.46   WEIGHT               1
    SOYA      PROTEIN           0.45   FIBRE             0.06
    SOYA      FAT               0.02   ENERGY             3.2
    BRAN      COST              0.14   WEIGHT               1
    BRAN      PROTEIN           0.16   FIBRE             0.12
    BRAN      FAT               0.04   ENERGY             2.2
    LINSEED   COST              0.52   WEIGHT               1
    LINSEED   PROTEIN           0.22   FIBRE             0.09
    LINSEED   FAT               0.34   ENERGY             4.4
RHS
    NEED      WEIGHT             100   PROTEIN             18
    NEED      FIBRE                6   FAT                  5
    NEED      ENERGY             310
BOUNDS
 UP STOCK     MAIZE               40
 UP STOCK     BRAN                20
ENDATA
