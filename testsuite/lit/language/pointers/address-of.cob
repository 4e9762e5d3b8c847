      *> Once ADDRESS OF has been taken, an item can change through a
      *> pointer at any time, and a LINKAGE item can move.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. POINTERS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FIRST-N  PIC S9(8) COMP-5 VALUE 1.
       01  SECOND-N PIC S9(8) COMP-5 VALUE 100.
       01  ROW.
           05  HEAD PIC 9(3) VALUE 1.
           05  MID  PIC 9(3) VALUE 2.
           05  TAIL PIC 9(3) VALUE 3.
       01  P       USAGE POINTER.
       01  Q       USAGE POINTER.
       01  SPARE   USAGE POINTER.
       01  TOTAL   PIC 9(9) VALUE 0.
       LINKAGE SECTION.
       01  VIEW-N  PIC S9(8) COMP-5.
       01  VIEW-Z  PIC 9(3).
       PROCEDURE DIVISION.
           SET P TO ADDRESS OF FIRST-N
           SET Q TO ADDRESS OF SECOND-N
           PERFORM 9 TIMES
               SET ADDRESS OF VIEW-N TO P
               ADD 1 TO FIRST-N
               ADD FIRST-N TO VIEW-N
               ADD SECOND-N TO TOTAL
               SET SPARE TO P
               SET P TO Q
               SET Q TO SPARE
           END-PERFORM
           DISPLAY FIRST-N " " SECOND-N " " TOTAL
           MOVE 5 TO FIRST-N
           MOVE 6 TO VIEW-N
           IF FIRST-N = 6 DISPLAY "store seen" END-IF
      * Only HEAD's address is taken; its neighbours change as well.
           MOVE 20 TO MID
           SET P TO ADDRESS OF HEAD
           PERFORM 3 TIMES
               SET ADDRESS OF VIEW-Z TO P
               ADD MID TO VIEW-Z
               SET P UP BY 3
           END-PERFORM
           DISPLAY HEAD " " MID " " TAIL
           STOP RUN.

      *> => +0000000124 +0000000208 000001256
      *> => store seen
      *> => 021 040 043
