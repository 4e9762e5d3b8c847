      * A program need not declare an unused alternate key.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob --dialect=ibm %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: 00
      * CHECK-NEXT: 01AB
       IDENTIFICATION DIVISION.
       PROGRAM-ID. IBM-UNUSED-ALTERNATE-KEY.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BOTH-KEYS ASSIGN TO PARTS ORGANIZATION INDEXED
               RECORD KEY FULL-ID ALTERNATE RECORD KEY FULL-BIN.
           SELECT PRIME-ONLY ASSIGN TO PARTS ORGANIZATION INDEXED
               RECORD KEY PLAIN-ID FILE STATUS RESULT.
       DATA DIVISION.
       FILE SECTION.
       FD BOTH-KEYS.
       01 FULL-ROW.
          05 FULL-ID PIC XX.
          05 FULL-BIN PIC XX.
       FD PRIME-ONLY.
       01 PLAIN-ROW.
          05 PLAIN-ID PIC XX.
          05 FILLER PIC XX.
       WORKING-STORAGE SECTION.
       01 RESULT PIC XX.
       PROCEDURE DIVISION.
           OPEN OUTPUT BOTH-KEYS
           WRITE FULL-ROW FROM "01AB"
           CLOSE BOTH-KEYS
           OPEN INPUT PRIME-ONLY
           DISPLAY RESULT
           READ PRIME-ONLY
           DISPLAY PLAIN-ROW
           CLOSE PRIME-ONLY
           STOP RUN.
