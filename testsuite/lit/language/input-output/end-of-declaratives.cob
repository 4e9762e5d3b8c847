      *> A USE procedure ends at END DECLARATIVES, even when a paragraph
      *> with no section header comes next.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PARAGRAPH-AFTER-DECLARATIVES.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT RATES ASSIGN TO "no-rates.dat"
               FILE STATUS IS RATES-STATUS.
       DATA DIVISION.
       FILE SECTION.
       FD  RATES.
       01  RATE-RECORD PIC X(10).
       WORKING-STORAGE SECTION.
       01  RATES-STATUS PIC XX.
       01  STARTS PIC 9 VALUE 0.
       PROCEDURE DIVISION.
       DECLARATIVES.
       RATES-TROUBLE SECTION.
           USE AFTER ERROR PROCEDURE ON RATES.
       TELL-STATUS.
           DISPLAY "handler saw " RATES-STATUS.
       END DECLARATIVES.
       BEGIN-WORK.
           ADD 1 TO STARTS
           DISPLAY "start " STARTS
           IF STARTS = 1
               OPEN INPUT RATES
               DISPLAY "back after OPEN"
           END-IF
           STOP RUN.

      *> => start 1
      *> => handler saw 35
      *> => back after OPEN
