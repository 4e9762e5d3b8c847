      *> A number used in a hot loop is also read and written through
      *> REDEFINES, RENAMES, its group and reference modification.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ALIASES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  COUNTER PIC 9(4) VALUE 0.
       01  REDEFINES COUNTER.
           05  HUNDREDS PIC 99.
           05  UNITS    PIC 99.
       01  CLOCK.
           05  HH  PIC 99 VALUE 0.
           05  MM  PIC 99 VALUE 0.
           05  SS  PIC 99 VALUE 0.
       66  MM-SS   RENAMES MM THRU SS.
       66  SECS    RENAMES SS.
       01  WORD    PIC 9(4) COMP VALUE 0.
       01  REDEFINES WORD.
           05  HIGH-BYTE PIC X.
           05  LOW-BYTE  PIC X.
       01  LONER   PIC 9(5) VALUE 0.
       01  SAVED   PIC X(6).
       01  I       PIC 9(4) COMP.
       01  TOTAL   PIC 9(9) COMP VALUE 0.
       PROCEDURE DIVISION.
           PERFORM 1000 TIMES
               ADD 7 TO COUNTER
               IF UNITS > 90 MOVE 0 TO UNITS ADD 1 TO HUNDREDS END-IF
               ADD HUNDREDS TO TOTAL
           END-PERFORM
           DISPLAY COUNTER " " TOTAL
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 5000
               ADD 1 TO SS
               IF SECS = 60 MOVE 0 TO SECS ADD 1 TO MM END-IF
               IF MM-SS = "6000" MOVE ZEROS TO MM-SS ADD 1 TO HH END-IF
               IF I = 3700 MOVE CLOCK TO SAVED END-IF
           END-PERFORM
           DISPLAY HH ":" MM ":" SS
           MOVE 59 TO SS
           MOVE SAVED TO CLOCK
           ADD 1 TO SS
           DISPLAY HH ":" MM ":" SS
           MOVE 0 TO TOTAL
           PERFORM 300 TIMES
               ADD 5 TO WORD
               IF LOW-BYTE = "A" MOVE X"10" TO HIGH-BYTE END-IF
               ADD WORD TO TOTAL
           END-PERFORM
           DISPLAY WORD " " TOTAL
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 4
               ADD 1 TO LONER
               MOVE "3" TO LONER (I:1)
               DISPLAY LONER (5:1) " " LONER
           END-PERFORM
           STOP RUN.

      *> => 7684 000038038
      *> => 01:23:20
      *> => 01:01:41
      *> => 4316 001364438
      *> => 1 30001
      *> => 2 33002
      *> => 3 33303
      *> => 4 33334
