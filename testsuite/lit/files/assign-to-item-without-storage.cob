      * OPEN gives status 31 when the ASSIGN item is BASED or in LINKAGE
      * and has no address yet.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: 31
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ASSIGN-TO-ITEM-WITHOUT-STORAGE.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT JOURNAL ASSIGN USING JOURNAL-NAME
               FILE STATUS IS OUTCOME.
       DATA DIVISION.
       FILE SECTION.
       FD  JOURNAL.
       01  JOURNAL-RECORD PIC X(8).
       WORKING-STORAGE SECTION.
       01  OUTCOME PIC XX.
       01  JOURNAL-NAME PIC X(40) BASED.
       PROCEDURE DIVISION.
           OPEN OUTPUT JOURNAL
           DISPLAY OUTCOME
           STOP RUN.
