      *> A floating-point power has one value, whether its base is a
      *> literal or an item, and at every level of optimization.
      *> RUN: %expect %s -std=ibm --stdin='102403\n'
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-POWER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 GIVEN.
          05 RADIX PIC 9(4).
          05 EXPONENT PIC 9V9.
       01 OF-LITERAL PIC 99.
       01 OF-ITEM PIC 99.
       PROCEDURE DIVISION.
           ACCEPT GIVEN
           PERFORM 2 TIMES
               COMPUTE OF-LITERAL = 1024 ** EXPONENT
               COMPUTE OF-ITEM = RADIX ** EXPONENT
           END-PERFORM
           IF OF-LITERAL = OF-ITEM
               DISPLAY "SAME"
           ELSE
               DISPLAY OF-LITERAL " " OF-ITEM
           END-IF
           STOP RUN.

      *> => SAME
