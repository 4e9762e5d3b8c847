      *> A paragraph is no function: it can be performed alone, as the
      *> start, middle or end of several ranges, fallen into or jumped
      *> to. Its end returns only for the PERFORM that names it.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RANGES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TRAIL   PIC X(20) VALUE SPACES.
       01  P       PIC 99 VALUE 1.
       01  ROUTE   PIC 9 VALUE 0.
       PROCEDURE DIVISION.
       MAIN.
           PERFORM PB
           PERFORM SHOW
           PERFORM PA THRU PC
           PERFORM SHOW
           PERFORM PB THRU PD
           PERFORM SHOW
           PERFORM PA THRU PB 2 TIMES
           PERFORM SHOW
           MOVE 1 TO ROUTE
           PERFORM PA THRU PD
           PERFORM SHOW
           MOVE 2 TO ROUTE
           PERFORM PA THRU PD
           PERFORM SHOW
           MOVE 3 TO ROUTE
           PERFORM PA THRU PB
           PERFORM SHOW
           PERFORM BACKWARD THRU PA
           PERFORM SHOW
           MOVE 0 TO ROUTE.
       PA.
           MOVE "a" TO TRAIL (P:1) ADD 1 TO P
           IF ROUTE = 1 PERFORM PB THRU PC END-IF
           IF ROUTE = 2 GO TO PC END-IF.
       PB.
           MOVE "b" TO TRAIL (P:1) ADD 1 TO P
           IF ROUTE = 3 MOVE 0 TO ROUTE GO TO BACKWARD END-IF.
       PC.
           MOVE "c" TO TRAIL (P:1) ADD 1 TO P.
       PD.
           MOVE "d" TO TRAIL (P:1) ADD 1 TO P.
       SHOW.
           DISPLAY TRAIL (1:P - 1)
           MOVE SPACES TO TRAIL
           MOVE 1 TO P.
       FINISH.
           DISPLAY "fell through SHOW"
           STOP RUN.
       BACKWARD.
           MOVE "z" TO TRAIL (P:1) ADD 1 TO P
           GO TO PA.

      *> => b
      *> => abc
      *> => bcd
      *> => abab
      *> => abcbcd
      *> => acd
      *> => abzab
      *> => za
      *> => abcd
      *> => fell through SHOW
