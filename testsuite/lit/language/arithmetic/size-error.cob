      *> A receiver that overflows keeps its value while the others are
      *> stored; rounding can cause the overflow.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-SIZE-ERROR.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 SMALL PIC 99 VALUE 90.
       01 MEDIUM PIC S999 COMP VALUE 90.
       01 LARGE PIC S9(5)V9 COMP-3 VALUE 90.
       01 SHOWN PIC Z9.9 VALUE " 1.0".
       PROCEDURE DIVISION.
       MAIN-LINE.
           ADD 9 TO SMALL MEDIUM LARGE
               ON SIZE ERROR DISPLAY "add 9: size error"
               NOT ON SIZE ERROR DISPLAY "add 9: fits"
           END-ADD
           DISPLAY SMALL " " MEDIUM " " LARGE
           ADD 1 TO SMALL MEDIUM LARGE
               ON SIZE ERROR DISPLAY "add 1: size error"
               NOT ON SIZE ERROR DISPLAY "add 1: fits"
           END-ADD
           DISPLAY SMALL " " MEDIUM " " LARGE
           MULTIPLY 10 BY LARGE MEDIUM SMALL
               ON SIZE ERROR DISPLAY "times 10: size error"
               NOT ON SIZE ERROR DISPLAY "times 10: fits"
           END-MULTIPLY
           DISPLAY SMALL " " MEDIUM " " LARGE
           SUBTRACT 1100 FROM MEDIUM LARGE
               ON SIZE ERROR DISPLAY "less 1100: size error"
               NOT ON SIZE ERROR DISPLAY "less 1100: fits"
           END-SUBTRACT
           DISPLAY SMALL " " MEDIUM " " LARGE
           MOVE 0 TO SMALL MEDIUM
           COMPUTE SMALL = 99.5
               ON SIZE ERROR DISPLAY "cut: size error"
               NOT ON SIZE ERROR DISPLAY "cut: fits"
           END-COMPUTE
           DISPLAY SMALL " " MEDIUM " " LARGE
           MOVE 5 TO SMALL
           COMPUTE SMALL ROUNDED MEDIUM ROUNDED = 99.5 + 0.1
               ON SIZE ERROR DISPLAY "rounded: size error"
               NOT ON SIZE ERROR DISPLAY "rounded: fits"
           END-COMPUTE
           DISPLAY SMALL " " MEDIUM " " LARGE
           ADD 99 0.96 GIVING SHOWN ROUNDED
               ON SIZE ERROR DISPLAY "edited: size error"
               NOT ON SIZE ERROR DISPLAY "edited: fits"
           END-ADD
           DISPLAY SHOWN
           MOVE 123456 TO SMALL MEDIUM LARGE
           DISPLAY SMALL " " MEDIUM " " LARGE
           STOP RUN.

      *> => add 9: fits
      *> => 99 +099 +00099.0
      *> => add 1: size error
      *> => 99 +100 +00100.0
      *> => times 10: size error
      *> => 99 +100 +01000.0
      *> => less 1100: size error
      *> => 99 +100 -00100.0
      *> => cut: fits
      *> => 99 +000 -00100.0
      *> => rounded: size error
      *> => 05 +100 -00100.0
      *> => edited: size error
      *> =>  1.0
      *> => 56 +456 +23456.0
