      * CBL_CHECK_FILE_EXIST and CBL_COPY_FILE see the records that
      * the program has written to a file that is still open.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: journal 0020
      * CHECK-NEXT: backup  0020
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SNAPSHOT.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT F ASSIGN TO "journal.dat".
       DATA DIVISION.
       FILE SECTION.
       FD  F.
       01  R PIC X(10).
       WORKING-STORAGE SECTION.
       01  DETAILS.
           05  BYTES PIC X(8) COMP-X.
           05  FILLER PIC X(8).
       01  SHOWN PIC 9(4).
       PROCEDURE DIVISION.
           OPEN OUTPUT F
           WRITE R FROM "one"
           WRITE R FROM "two"
           CALL "CBL_CHECK_FILE_EXIST" USING "journal.dat" DETAILS
           MOVE BYTES TO SHOWN
           DISPLAY "journal " SHOWN
           CALL "CBL_COPY_FILE" USING "journal.dat" "backup.dat"
           CALL "CBL_CHECK_FILE_EXIST" USING "backup.dat" DETAILS
           MOVE BYTES TO SHOWN
           DISPLAY "backup  " SHOWN
           CLOSE F
           STOP RUN.
