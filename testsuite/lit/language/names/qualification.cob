      *> Qualified data, condition and paragraph names; duplicates that
      *> nothing refers to are allowed.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-QUALIFICATION.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 OUTWARD.
          05 DEPARTURE.
             10 TOWN PIC X(6) VALUE "LEEDS".
             10 SPARE PIC X.
             10 SPARE PIC X.
          05 ARRIVAL.
             10 TOWN PIC X(6) VALUE "YORK".
          05 SEAT-KIND PIC X VALUE "W".
             88 WINDOW-SEAT VALUE "W".
       01 HOMEWARD.
          05 DEPARTURE.
             10 TOWN PIC X(6) VALUE "HULL".
          05 CALLING OCCURS 2.
             10 TOWN PIC X(6).
          05 SEAT-KIND PIC X VALUE "A".
             88 WINDOW-SEAT VALUE "W".
       01 UNUSED-TWIN PIC 9.
       01 UNUSED-TWIN PIC X.
       PROCEDURE DIVISION.
       FIRST-LEG SECTION.
       BEGIN-HERE.
           DISPLAY TOWN OF ARRIVAL TOWN IN DEPARTURE OF OUTWARD "|"
           MOVE TOWN OF DEPARTURE IN HOMEWARD TO TOWN OF CALLING (2)
           MOVE "SELBY" TO TOWN IN CALLING IN HOMEWARD (1)
           DISPLAY HOMEWARD
           DISPLAY TOWN OF CALLING (1) (2:3) SEAT-KIND OF OUTWARD
           IF WINDOW-SEAT OF OUTWARD
               DISPLAY "yes: WINDOW-SEAT OF OUTWARD"
           ELSE
               DISPLAY "no:  WINDOW-SEAT OF OUTWARD"
           END-IF
           IF WINDOW-SEAT OF SEAT-KIND OF HOMEWARD
               DISPLAY "yes: WINDOW-SEAT OF SEAT-KIND OF HOMEWARD"
           ELSE
               DISPLAY "no:  WINDOW-SEAT OF SEAT-KIND OF HOMEWARD"
           END-IF
           SET WINDOW-SEAT IN HOMEWARD TO TRUE
           DISPLAY SEAT-KIND IN HOMEWARD
           PERFORM ANNOUNCE
           PERFORM ANNOUNCE OF SECOND-LEG
           GO TO BEGIN-HERE IN SECOND-LEG.
       ANNOUNCE.
           DISPLAY "first leg".
       SECOND-LEG SECTION.
       ANNOUNCE.
           DISPLAY "second leg".
       BEGIN-HERE.
           PERFORM ANNOUNCE
           PERFORM ANNOUNCE IN FIRST-LEG
           STOP RUN.

      *> => YORK  LEEDS |
      *> => HULL  SELBY HULL  A
      *> => ELBW
      *> => yes: WINDOW-SEAT OF OUTWARD
      *> => no:  WINDOW-SEAT OF SEAT-KIND OF HOMEWARD
      *> => W
      *> => first leg
      *> => second leg
      *> => second leg
      *> => first leg
