      *> Comparison, VALUE ranges and SORT follow EBCDIC order.
      *> RUN: %expect %s --dialect=mvs
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MVS-COLLATION.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT WORK-FILE ASSIGN TO "sortwork".
       DATA DIVISION.
       FILE SECTION.
       SD WORK-FILE.
       01 WORK-RECORD.
          05 WORK-WORD PIC XXX.
       WORKING-STORAGE SECTION.
       01 WORD-LIST PIC X(30) VALUE "9THashZEDAshA1 AB A  $5 zoo0  ".
       01 WORD-TABLE REDEFINES WORD-LIST.
          05 WORD PIC XXX OCCURS 10.
       01 N PIC 99.
       01 DONE-FLAG PIC X VALUE "N".
       01 LETTER PIC X VALUE "Q".
          88 IN-RANGE VALUE "a" THRU "9".
       PROCEDURE DIVISION.
       MAIN-LINE.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 9
               IF WORD (N) < WORD (N + 1)
                   DISPLAY WORD (N) " < " WORD (N + 1) "|"
               ELSE
                   DISPLAY WORD (N) " > " WORD (N + 1) "|"
               END-IF
           END-PERFORM
           IF IN-RANGE DISPLAY "Q lies between a and 9" END-IF
           SORT WORK-FILE ON ASCENDING KEY WORK-WORD INPUT PROCEDURE
               FEED-WORDS OUTPUT PROCEDURE LIST-WORDS
           STOP RUN.
       FEED-WORDS.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 10
               RELEASE WORK-RECORD FROM WORD (N)
           END-PERFORM.
       LIST-WORDS.
           PERFORM UNTIL DONE-FLAG = "Y"
               RETURN WORK-FILE
                   AT END MOVE "Y" TO DONE-FLAG
                   NOT AT END DISPLAY "[" WORK-WORD "]"
               END-RETURN
           END-PERFORM.

      *> => 9TH > ash|
      *> => ash < ZED|
      *> => ZED > Ash|
      *> => Ash < A1 |
      *> => A1  > AB |
      *> => AB  > A  |
      *> => A   > $5 |
      *> => $5  < zoo|
      *> => zoo < 0  |
      *> => Q lies between a and 9
      *> => [$5 ]
      *> => [ash]
      *> => [zoo]
      *> => [A  ]
      *> => [Ash]
      *> => [AB ]
      *> => [A1 ]
      *> => [ZED]
      *> => [0  ]
      *> => [9TH]
