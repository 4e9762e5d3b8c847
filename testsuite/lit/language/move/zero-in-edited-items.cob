      *> What zero and values below one look like under BLANK WHEN ZERO,
      *> zero suppression, check protection and floating signs, whatever
      *> the form of the sender's sign.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ZEROEDIT.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  LEAD    PIC S9(3)V99 SIGN LEADING SEPARATE.
       01  TRAIL   PIC S9(3)V99 SIGN TRAILING SEPARATE.
       01  PACKED  PIC S9(3)V99 COMP-3.
       01  A       PIC 999 BLANK WHEN ZERO.
       01  B       PIC +999.99 BLANK WHEN ZERO.
       01  C       PIC ZZ9.99CR BLANK WHEN ZERO.
       01  D       PIC ZZZ.ZZ-.
       01  E       PIC ***.**.
       01  F       PIC $$$$.$$.
       01  G       PIC ++++.99.
       01  H       PIC **9.99DB.
       PROCEDURE DIVISION.
       MAIN.
           MOVE 0 TO LEAD TRAIL PACKED
           PERFORM ALL-SENDERS
           MOVE -100.05 TO LEAD TRAIL PACKED
           PERFORM ALL-SENDERS
           MOVE 7 TO A
           MOVE 0.07 TO B C D E F G H
           PERFORM SHOW
           MOVE -0.5 TO B C D E F G H
           PERFORM SHOW
           MOVE ZERO TO A B C D E F G H
           PERFORM SHOW
           COMPUTE A B C D E F G H = PACKED + 101.05
           PERFORM SHOW
           SUBTRACT PACKED FROM LEAD GIVING A B C D E F G H
           PERFORM SHOW
           STOP RUN.
       ALL-SENDERS.
           MOVE LEAD TO A B C D E F G H
           PERFORM SHOW
           MOVE TRAIL TO A B C D E F G H
           PERFORM SHOW
           MOVE PACKED TO A B C D E F G H
           PERFORM SHOW.
       SHOW.
           DISPLAY "[" A "][" B "][" C "][" D "][" E "][" F "][" G
               "][" H "]".

      *> => [   ][       ][        ][       ][***.**][       ][   +.00][**0.00  ]
      *> => [   ][       ][        ][       ][***.**][       ][   +.00][**0.00  ]
      *> => [   ][       ][        ][       ][***.**][       ][   +.00][**0.00  ]
      *> => [100][-100.05][100.05CR][100.05-][100.05][$100.05][-100.05][100.05DB]
      *> => [100][-100.05][100.05CR][100.05-][100.05][$100.05][-100.05][100.05DB]
      *> => [100][-100.05][100.05CR][100.05-][100.05][$100.05][-100.05][100.05DB]
      *> => [007][+000.07][  0.07  ][   .07 ][***.07][   $.07][   +.07][**0.07  ]
      *> => [007][-000.50][  0.50CR][   .50-][***.50][   $.50][   -.50][**0.50DB]
      *> => [   ][       ][        ][       ][***.**][       ][   +.00][**0.00  ]
      *> => [001][+001.00][  1.00  ][  1.00 ][**1.00][  $1.00][  +1.00][**1.00  ]
      *> => [   ][       ][        ][       ][***.**][       ][   +.00][**0.00  ]
