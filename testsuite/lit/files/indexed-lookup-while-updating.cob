      * A subprogram looks a key up in an indexed file that its
      * caller has open I-O. Status 61 is for another process.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: smith
       IDENTIFICATION DIVISION.
       PROGRAM-ID. UPDATER.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT M ASSIGN TO "master.idx" ORGANIZATION INDEXED
               ACCESS DYNAMIC RECORD KEY K.
       DATA DIVISION.
       FILE SECTION.
       FD  M.
       01  R.
           05  K PIC X(3).
           05  V PIC X(5).
       PROCEDURE DIVISION.
           OPEN OUTPUT M
           WRITE R FROM "001smith"
           CLOSE M
           OPEN I-O M
           CALL "LOOKUP"
           CLOSE M
           STOP RUN.
       END PROGRAM UPDATER.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. LOOKUP.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT M ASSIGN TO "master.idx" ORGANIZATION INDEXED
               ACCESS RANDOM RECORD KEY K.
       DATA DIVISION.
       FILE SECTION.
       FD  M.
       01  R.
           05  K PIC X(3).
           05  V PIC X(5).
       PROCEDURE DIVISION.
           OPEN INPUT M
           MOVE "001" TO K
           READ M
           DISPLAY V
           CLOSE M
           GOBACK.
       END PROGRAM LOOKUP.
