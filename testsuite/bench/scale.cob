      * Loads an indexed file in scattered order, or reads it at random.
      * Arguments: "load" or "read", and the number of records.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SCALE.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCOUNTS ASSIGN TO "accounts.idx"
               ORGANIZATION INDEXED ACCESS DYNAMIC
               RECORD KEY AC-NUMBER
               ALTERNATE RECORD KEY AC-CARD
               ALTERNATE RECORD KEY AC-BRANCH WITH DUPLICATES.
       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNTS.
       01  ACCOUNT.
           05  AC-NUMBER               PIC 9(10).
           05  AC-CARD                 PIC 9(10).
           05  AC-BRANCH               PIC 9(5).
           05  AC-ORDINAL              PIC 9(9).
           05  FILLER                  PIC X(66).
       WORKING-STORAGE SECTION.
       01  WS-JOB                      PIC X(4).
       01  WS-COUNT                    PIC 9(9).
       01  WS-TURN                     PIC 9(9) COMP-5.
       01  WS-ORDINAL                  PIC 9(9) COMP-5.
       PROCEDURE DIVISION.
       MAIN.
           ACCEPT WS-JOB FROM ARGUMENT-VALUE
           ACCEPT WS-COUNT FROM ARGUMENT-VALUE
           IF WS-JOB = "load"
               OPEN OUTPUT ACCOUNTS
               PERFORM LOAD-ONE VARYING WS-ORDINAL FROM 1 BY 1
                   UNTIL WS-ORDINAL > WS-COUNT
           ELSE
               OPEN INPUT ACCOUNTS
               PERFORM READ-ONE VARYING WS-TURN FROM 1 BY 1
                   UNTIL WS-TURN > WS-COUNT
           END-IF
           CLOSE ACCOUNTS
           STOP RUN.
       CHOOSE-NUMBER.
           COMPUTE AC-NUMBER =
               FUNCTION MOD(WS-ORDINAL * 2654435761, 4294967291).
       LOAD-ONE.
           PERFORM CHOOSE-NUMBER
           COMPUTE AC-CARD =
               FUNCTION MOD(WS-ORDINAL * 1103515245, 2147483647)
           COMPUTE AC-BRANCH = FUNCTION MOD(WS-ORDINAL * 31, 99991)
           MOVE WS-ORDINAL TO AC-ORDINAL
           WRITE ACCOUNT.
       READ-ONE.
           COMPUTE WS-ORDINAL =
               FUNCTION MOD(WS-TURN * 15485863, WS-COUNT) + 1
           PERFORM CHOOSE-NUMBER
           READ ACCOUNTS
           IF AC-ORDINAL NOT = WS-ORDINAL
               DISPLAY "WRONG RECORD FOR " AC-NUMBER
               STOP RUN RETURNING 1
           END-IF.
