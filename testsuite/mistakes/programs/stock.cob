      * The older style: periods, GO TO, an indexed file and a CALL.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STOCK.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PARTS ASSIGN TO "parts.dat"
               ORGANIZATION IS INDEXED
               ACCESS MODE IS RANDOM
               RECORD KEY IS PART-NO.
       DATA DIVISION.
       FILE SECTION.
       FD  PARTS.
       01  PART.
           02  PART-NO         PIC 9(4).
           02  ON-HAND         PIC S9(5) COMP.
       WORKING-STORAGE SECTION.
       77  BOXES               PIC 9(4).
       77  LOOSE               PIC 99.
       01  REQUEST             PIC X(8).
       01  REQUEST-FIELDS REDEFINES REQUEST.
           02  WANTED-NO       PIC 9(4).
           02  WANTED-COUNT    PIC 9(4).
       PROCEDURE DIVISION.
       100-START.
           OPEN I-O PARTS.
       200-ASK.
           ACCEPT REQUEST.
           IF REQUEST IS NOT NUMERIC
               GO TO 900-FINISH.
           MOVE WANTED-NO TO PART-NO.
           READ PARTS
               INVALID KEY
                   DISPLAY "NO SUCH PART"
                   GO TO 200-ASK.
           PERFORM 300-ISSUE THRU 300-EXIT.
           GO TO 200-ASK.
       300-ISSUE.
           IF WANTED-COUNT IS GREATER THAN ON-HAND OF PART
               DISPLAY "ONLY " ON-HAND " LEFT"
               GO TO 300-EXIT.
           SUBTRACT WANTED-COUNT FROM ON-HAND.
           REWRITE PART INVALID KEY DISPLAY "LOST".
           DIVIDE WANTED-COUNT BY 12 GIVING BOXES REMAINDER LOOSE.
           CALL "PACKING" USING BOXES LOOSE.
       300-EXIT.
           EXIT.
       900-FINISH.
           CLOSE PARTS.
           STOP RUN.
       END PROGRAM STOCK.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. PACKING.
       DATA DIVISION.
       LINKAGE SECTION.
       01  FULL-BOXES          PIC 9(4).
       01  SINGLES             PIC 99.
       PROCEDURE DIVISION USING FULL-BOXES SINGLES.
           DISPLAY FULL-BOXES " BOXES AND " SINGLES.
           EXIT PROGRAM.
       END PROGRAM PACKING.
