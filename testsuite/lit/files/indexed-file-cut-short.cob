      * An indexed file that was cut short, as by a failed copy, gives
      * a status of class 3 and no crash (docs/files.md, status 30).
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: class 3
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CUTSHORT.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT M ASSIGN TO "master.idx" ORGANIZATION INDEXED
               RECORD KEY K FILE STATUS FS.
       DATA DIVISION.
       FILE SECTION.
       FD  M.
       01  R.
           05  K PIC 9(6).
           05  V PIC X(94).
       WORKING-STORAGE SECTION.
       01  FS PIC XX.
       01  I  PIC 9(6).
       PROCEDURE DIVISION.
           OPEN OUTPUT M
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 2000
               MOVE I TO K
               WRITE R
           END-PERFORM
           CLOSE M
           CALL "SYSTEM" USING "truncate -s 65536 master.idx"
           OPEN INPUT M
           PERFORM UNTIL FS NOT = "00"
               READ M
           END-PERFORM
           DISPLAY "class " FS(1:1)
           STOP RUN.
