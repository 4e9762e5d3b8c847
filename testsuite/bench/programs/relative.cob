      * Group: other
      * Postings at random to a relative file of 100,000 accounts.
      * Input: the number of postings.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. POSTINGS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCOUNTS ASSIGN TO "accounts.dat"
               ORGANIZATION RELATIVE ACCESS DYNAMIC
               RELATIVE KEY WS-NUMBER FILE STATUS WS-STATUS.
       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNTS.
       01  ACCOUNT.
           05  AC-NUMBER               PIC 9(8).
           05  AC-BALANCE              PIC S9(9)V99 COMP-3.
           05  FILLER                  PIC X(66).
       WORKING-STORAGE SECTION.
       01  WS-REPEAT                   PIC 9(9)        VALUE ZERO.
       01  WS-NUMBER                   PIC 9(8).
       01  WS-STATUS                   PIC XX.
       01  WS-SEED                     PIC S9(10) COMP VALUE 271828.
       01  WS-CHECKSUM                 PIC S9(16)V99   VALUE ZERO.
       PROCEDURE DIVISION.
       MAIN.
           ACCEPT WS-REPEAT
           OPEN OUTPUT ACCOUNTS
           PERFORM VARYING WS-NUMBER FROM 1 BY 1
                   UNTIL WS-NUMBER > 100000
               MOVE SPACES TO ACCOUNT
               MOVE WS-NUMBER TO AC-NUMBER
               MOVE ZERO TO AC-BALANCE
               WRITE ACCOUNT
           END-PERFORM
           CLOSE ACCOUNTS
           OPEN I-O ACCOUNTS
           PERFORM POST WS-REPEAT TIMES
           CLOSE ACCOUNTS
           OPEN INPUT ACCOUNTS
           PERFORM UNTIL WS-STATUS NOT = "00"
               READ ACCOUNTS NEXT NOT AT END
                   COMPUTE WS-CHECKSUM =
                       WS-CHECKSUM + AC-BALANCE * AC-NUMBER
               END-READ
           END-PERFORM
           CLOSE ACCOUNTS
           DISPLAY "CHECKSUM " WS-CHECKSUM
           STOP RUN.
       POST.
           COMPUTE WS-SEED = FUNCTION MOD(WS-SEED * 16807, 2147483647)
           COMPUTE WS-NUMBER = FUNCTION MOD(WS-SEED, 100000) + 1
           READ ACCOUNTS
           ADD 12.75 TO AC-BALANCE
           REWRITE ACCOUNT.
