      * Under mvs a record file holds storage bytes (docs/files.md),
      * also when its DD names standard output: no translation.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob --dialect=mvs %s -o program
      * RUN: env DD_EXTRACT=/dev/stdout ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: 12\
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RAWOUT.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT F ASSIGN TO EXTRACT.
       DATA DIVISION.
       FILE SECTION.
       FD  F RECORDING MODE F.
       01  R.
           05  AMOUNT PIC S9(5) COMP-3.
           05  TAIL   PIC X.
       PROCEDURE DIVISION.
           OPEN OUTPUT F
           MOVE 31325 TO AMOUNT
           MOVE X"0A" TO TAIL
           WRITE R
           CLOSE F
           STOP RUN.
