      *> REMAINDER comes from the truncated quotient even under ROUNDED
      *> and has the sign of the dividend.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-REMAINDER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 TOP-N PIC S999V99.
       01 BY-N PIC S99V9.
       01 QUOT PIC S999.
       01 FINE PIC S999V9 COMP-3.
       01 REST PIC S99V999.
       01 TINY PIC 9 VALUE 4.
       PROCEDURE DIVISION.
       MAIN-LINE.
           MOVE 47 TO TOP-N
           MOVE 6 TO BY-N
           PERFORM DIVIDE-ALL
           MOVE -47 TO TOP-N
           MOVE 6 TO BY-N
           PERFORM DIVIDE-ALL
           MOVE 47 TO TOP-N
           MOVE -6 TO BY-N
           PERFORM DIVIDE-ALL
           MOVE 10.99 TO TOP-N
           MOVE 2.4 TO BY-N
           PERFORM DIVIDE-ALL
           MOVE 3 TO TOP-N
           MOVE 8 TO BY-N
           PERFORM DIVIDE-ALL
           DIVIDE 500 BY 7 GIVING TINY REMAINDER REST
               ON SIZE ERROR DISPLAY "quotient: size error"
               NOT ON SIZE ERROR DISPLAY "quotient: fits"
           END-DIVIDE
           DISPLAY TINY " " REST
           STOP RUN.
       DIVIDE-ALL.
           DIVIDE TOP-N BY BY-N GIVING QUOT REMAINDER REST
           DISPLAY "cut     " QUOT " " REST
           DIVIDE TOP-N BY BY-N GIVING QUOT ROUNDED REMAINDER REST
           DISPLAY "rounded " QUOT " " REST
           DIVIDE BY-N INTO TOP-N GIVING FINE ROUNDED REMAINDER REST
           DISPLAY "tenths  " FINE " " REST.

      *> => cut     +007 +05.000
      *> => rounded +008 +05.000
      *> => tenths  +007.8 +00.200
      *> => cut     -007 -05.000
      *> => rounded -008 -05.000
      *> => tenths  -007.8 -00.200
      *> => cut     -007 +05.000
      *> => rounded -008 +05.000
      *> => tenths  -007.8 +00.200
      *> => cut     +004 +01.390
      *> => rounded +005 +01.390
      *> => tenths  +004.6 +00.190
      *> => cut     +000 +03.000
      *> => rounded +000 +03.000
      *> => tenths  +000.4 +00.600
      *> => quotient: size error
      *> => 4 +03.000
