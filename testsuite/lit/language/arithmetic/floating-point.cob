      *> COMP-1 and COMP-2 mixed with decimal items; results are exact
      *> in binary or rounded well inside the precision.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-FLOATING-POINT.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 SINGLE COMP-1 VALUE 1.5.
       01 WIDE COMP-2 VALUE -0.125.
       01 PACKED PIC S9(5)V99 COMP-3 VALUE 250.75.
       01 R PIC -(9)9.9(4).
       01 SMALL PIC 99 VALUE 5.
       PROCEDURE DIVISION.
       MAIN-LINE.
           COMPUTE R = SINGLE + WIDE
           DISPLAY R "  = SINGLE + WIDE"
           COMPUTE R = PACKED * WIDE * 2
           DISPLAY R "  = PACKED * WIDE * 2"
           MOVE PACKED TO SINGLE
           ADD 0.25 TO SINGLE
           MOVE SINGLE TO R
           DISPLAY R
           COMPUTE WIDE = 22 / 7
           COMPUTE R ROUNDED = WIDE * 1000
           DISPLAY R "  ROUNDED = WIDE * 1000"
           MOVE 16777217 TO WIDE
           MOVE WIDE TO R
           DISPLAY R
           MOVE 0 TO WIDE
           PERFORM 16 TIMES ADD 0.0625 TO WIDE END-PERFORM
           IF WIDE = 1
               DISPLAY "yes: WIDE = 1"
           ELSE
               DISPLAY "no:  WIDE = 1"
           END-IF
           IF SINGLE > PACKED
               DISPLAY "yes: SINGLE > PACKED"
           ELSE
               DISPLAY "no:  SINGLE > PACKED"
           END-IF
           COMPUTE SMALL = SINGLE
               ON SIZE ERROR DISPLAY "to 99: size error"
               NOT ON SIZE ERROR DISPLAY "to 99: fits"
           END-COMPUTE
           DISPLAY SMALL
           STOP RUN.

      *> =>          1.3750  = SINGLE + WIDE
      *> =>        -62.6875  = PACKED * WIDE * 2
      *> =>        251.0000
      *> =>       3142.8571  ROUNDED = WIDE * 1000
      *> =>   16777217.0000
      *> => yes: WIDE = 1
      *> => yes: SINGLE > PACKED
      *> => to 99: size error
      *> => 05
