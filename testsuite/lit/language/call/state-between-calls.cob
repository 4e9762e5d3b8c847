      *> WORKING-STORAGE keeps its values between calls, even an item
      *> that is only ever stored just before returning. CANCEL and
      *> INITIAL bring back the VALUEs; LOCAL-STORAGE is always new.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STATES.
       PROCEDURE DIVISION.
           PERFORM 3 TIMES CALL "KEEPER" END-PERFORM
           CANCEL "KEEPER"
           PERFORM 2 TIMES CALL "KEEPER" END-PERFORM
           PERFORM 2 TIMES CALL "FORGETS" END-PERFORM
           CALL "KEEPER"
           STOP RUN.
       END PROGRAM STATES.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. KEEPER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  CALLS     PIC 99 COMP-3 VALUE 0.
       01  LAST-EXIT PIC X(5) VALUE "none".
       01  I         PIC 99 COMP VALUE 50.
       01  RING      VALUE "pqrstu".
           05  SEAT  PIC X OCCURS 6 INDEXED BY SX.
       LOCAL-STORAGE SECTION.
       01  SCRATCH   PIC 99 VALUE 10.
       PROCEDURE DIVISION.
       MAIN.
           IF CALLS = 0 SET SX TO 1 END-IF
           ADD 1 TO CALLS SCRATCH
           DISPLAY "keeper " CALLS " " LAST-EXIT " " I " " SEAT (SX)
               " " SCRATCH
           SET SX UP BY 2
           PERFORM STEP-ONE VARYING I FROM 1 BY 1 UNTIL I > CALLS
           MOVE "end" TO LAST-EXIT
           GOBACK.
       STEP-ONE.
           IF I = 2 MOVE "early" TO LAST-EXIT ADD 20 TO I GOBACK END-IF.
       END PROGRAM KEEPER.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. FORGETS IS INITIAL.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  CALLS     PIC 99 COMP VALUE 40.
       01  NOTE-TEXT PIC X(5) VALUE "fresh".
       PROCEDURE DIVISION.
           ADD 1 TO CALLS
           DISPLAY "initial " CALLS " " NOTE-TEXT
           MOVE "stale" TO NOTE-TEXT
           GOBACK.
       END PROGRAM FORGETS.

      *> => keeper 01 none  50 p 11
      *> => keeper 02 end   02 r 11
      *> => keeper 03 early 22 t 11
      *> => keeper 01 none  50 p 11
      *> => keeper 02 end   02 r 11
      *> => initial 41 fresh
      *> => initial 41 fresh
      *> => keeper 03 early 22 t 11
