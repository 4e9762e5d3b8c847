      *> Precedence, and a division inside an expression keeps its
      *> fraction.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-EXPRESSIONS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 R PIC -(6)9.9(4).
       01 SEVEN PIC 9 VALUE 7.
       01 TWO PIC S9(4) COMP VALUE 2.
       01 WHOLE PIC 999.
       PROCEDURE DIVISION.
       MAIN-LINE.
           COMPUTE R = 2 + 3 * 4 - 6 / 4
           DISPLAY R "  = 2 + 3 * 4 - 6 / 4"
           COMPUTE R = SEVEN / TWO * TWO
           DISPLAY R "  = SEVEN / TWO * TWO"
           COMPUTE R = 100 / 8 / 5
           DISPLAY R "  = 100 / 8 / 5"
           COMPUTE R = 10 - 4 - 3
           DISPLAY R "  = 10 - 4 - 3"
           COMPUTE R = - SEVEN * (TWO - 5)
           DISPLAY R "  = - SEVEN * (TWO - 5)"
           COMPUTE R = 1 / 3 * 3
           DISPLAY R "  = 1 / 3 * 3"
           COMPUTE R ROUNDED = 1 / 3 * 3
           DISPLAY R "  ROUNDED = 1 / 3 * 3"
           COMPUTE R = 1 / SEVEN * 100000
           DISPLAY R "  = 1 / SEVEN * 100000"
           COMPUTE R ROUNDED = (98.6 - 32) * (5 / 9)
           DISPLAY R "  ROUNDED = (98.6 - 32) * (5 / 9)"
           COMPUTE WHOLE = SEVEN / TWO + SEVEN / TWO
           DISPLAY WHOLE "  = SEVEN / TWO + SEVEN / TWO"
           COMPUTE WHOLE = 250 * (SEVEN / 100)
           DISPLAY WHOLE "  = 250 * (SEVEN / 100)"
           IF SEVEN / TWO = 3
               DISPLAY "yes: SEVEN / TWO = 3"
           ELSE
               DISPLAY "no:  SEVEN / TWO = 3"
           END-IF
           IF SEVEN / TWO = 3.5
               DISPLAY "yes: SEVEN / TWO = 3.5"
           ELSE
               DISPLAY "no:  SEVEN / TWO = 3.5"
           END-IF
           STOP RUN.

      *> =>      12.5000  = 2 + 3 * 4 - 6 / 4
      *> =>       7.0000  = SEVEN / TWO * TWO
      *> =>       2.5000  = 100 / 8 / 5
      *> =>       3.0000  = 10 - 4 - 3
      *> =>      21.0000  = - SEVEN * (TWO - 5)
      *> =>       0.9999  = 1 / 3 * 3
      *> =>       1.0000  ROUNDED = 1 / 3 * 3
      *> =>   14285.7142  = 1 / SEVEN * 100000
      *> =>      37.0000  ROUNDED = (98.6 - 32) * (5 / 9)
      *> => 007  = SEVEN / TWO + SEVEN / TWO
      *> => 017  = 250 * (SEVEN / 100)
      *> => no:  SEVEN / TWO = 3
      *> => yes: SEVEN / TWO = 3.5
