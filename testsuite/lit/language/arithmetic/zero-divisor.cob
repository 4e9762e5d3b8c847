      *> Division by zero is a size error and changes no receiver.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-ZERO-DIVISOR.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 NIL PIC S9V9 VALUE 0.
       01 NIL-P PIC S999 COMP-3 VALUE 0.
       01 NIL-B PIC 9(4) COMP VALUE 0.
       01 RESULT PIC S999V9 VALUE 12.5.
       01 REST PIC 99 VALUE 77.
       PROCEDURE DIVISION.
       MAIN-LINE.
           DIVIDE NIL INTO RESULT
               ON SIZE ERROR DISPLAY "into: size error"
               NOT ON SIZE ERROR DISPLAY "into: fits"
           END-DIVIDE
           DISPLAY RESULT " " REST
           DIVIDE 8 BY NIL-P GIVING RESULT REST
               ON SIZE ERROR DISPLAY "giving: size error"
               NOT ON SIZE ERROR DISPLAY "giving: fits"
           END-DIVIDE
           DISPLAY RESULT " " REST
           DIVIDE 8 BY NIL-B GIVING RESULT REMAINDER REST
               ON SIZE ERROR DISPLAY "remainder: size error"
               NOT ON SIZE ERROR DISPLAY "remainder: fits"
           END-DIVIDE
           DISPLAY RESULT " " REST
           COMPUTE RESULT = 1 + 5 / (REST - 77)
               ON SIZE ERROR DISPLAY "inner: size error"
               NOT ON SIZE ERROR DISPLAY "inner: fits"
           END-COMPUTE
           DISPLAY RESULT " " REST
           COMPUTE RESULT = NIL / NIL-P
               ON SIZE ERROR DISPLAY "both zero: size error"
               NOT ON SIZE ERROR DISPLAY "both zero: fits"
           END-COMPUTE
           DISPLAY RESULT " " REST
           DIVIDE NIL BY 4 GIVING RESULT
               ON SIZE ERROR DISPLAY "zero dividend: size error"
               NOT ON SIZE ERROR DISPLAY "zero dividend: fits"
           END-DIVIDE
           DISPLAY RESULT " " REST
           STOP RUN.

      *> => into: size error
      *> => +012.5 77
      *> => giving: size error
      *> => +012.5 77
      *> => remainder: size error
      *> => +012.5 77
      *> => inner: size error
      *> => +012.5 77
      *> => both zero: size error
      *> => +012.5 77
      *> => zero dividend: fits
      *> => +000.0 77
