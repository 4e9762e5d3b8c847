      * Two SELECTs on one relative file update different records.
      * No update may be undone by the other's buffer.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: 0001 by A    |
      * CHECK-NEXT: 0002 by B    |
      * CHECK-NEXT: 0003 by A    |
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TWOREL.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT A ASSIGN TO "stock.rel" ORGANIZATION RELATIVE
               ACCESS DYNAMIC RELATIVE KEY KA.
           SELECT B ASSIGN TO "stock.rel" ORGANIZATION RELATIVE
               ACCESS DYNAMIC RELATIVE KEY KB.
       DATA DIVISION.
       FILE SECTION.
       FD  A.
       01  RA PIC X(8).
       FD  B.
       01  RB PIC X(8).
       WORKING-STORAGE SECTION.
       01  KA PIC 9(4).
       01  KB PIC 9(4).
       PROCEDURE DIVISION.
           OPEN OUTPUT A
           PERFORM VARYING KA FROM 1 BY 1 UNTIL KA > 3
               WRITE RA FROM "old"
           END-PERFORM
           CLOSE A
           OPEN I-O A
           MOVE 1 TO KA
           REWRITE RA FROM "by A"
           OPEN I-O B
           MOVE 2 TO KB
           REWRITE RB FROM "by B"
           CLOSE B
           MOVE 3 TO KA
           REWRITE RA FROM "by A"
           CLOSE A
           OPEN INPUT A
           PERFORM VARYING KA FROM 1 BY 1 UNTIL KA > 3
               READ A
               DISPLAY KA " " RA "|"
           END-PERFORM
           CLOSE A
           STOP RUN.
