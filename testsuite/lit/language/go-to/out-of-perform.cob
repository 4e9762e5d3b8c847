      *> Old programs leave a performed paragraph with GO TO and perform
      *> it again later. A million such exits must not use up a stack.
      *> GnuCOBOL 3.1.2 overruns its own and crashes; the result is the
      *> one it gives for 150 items, times 10000.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ESCAPES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N        PIC 9(8) COMP VALUE 0.
       01  ACCEPTED PIC 9(8) VALUE 0.
       01  REJECTED PIC 9(8) VALUE 0.
       PROCEDURE DIVISION.
       NEXT-ITEM.
           ADD 1 TO N
           IF N > 1500000 GO TO FINISH END-IF
           PERFORM CHECK-ITEM
           ADD 1 TO ACCEPTED
           GO TO NEXT-ITEM.
       REJECT-ITEM.
           ADD 1 TO REJECTED
           GO TO NEXT-ITEM.
       CHECK-ITEM.
           IF FUNCTION MOD (N, 3) NOT = 0 GO TO REJECT-ITEM END-IF.
       FINISH.
           PERFORM TOTALS
           DISPLAY "done"
           STOP RUN.
       TOTALS.
           DISPLAY "accepted " ACCEPTED " rejected " REJECTED.

      *> => accepted 00500000 rejected 01000000
      *> => done
