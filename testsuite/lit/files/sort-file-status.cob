      * A sort file may have a FILE STATUS. RELEASE and RETURN set it:
      * 00 for a record, and 10 when RETURN finds no more.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: begun 00
      * CHECK-NEXT: released 00
      * CHECK-NEXT: apple 00
      * CHECK-NEXT: pear  00
      * CHECK-NEXT: end 10
      * CHECK-NEXT: done 00
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ORCHARD.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BASKET ASSIGN "basket.tmp" FILE STATUS OUTCOME.
       DATA DIVISION.
       FILE SECTION.
       SD  BASKET.
       01  FRUIT    PIC X(5).
       WORKING-STORAGE SECTION.
       01  OUTCOME  PIC XX VALUE "??".
       PROCEDURE DIVISION.
           SORT BASKET ASCENDING KEY FRUIT
               INPUT PROCEDURE PICK OUTPUT PROCEDURE LAY-OUT
           DISPLAY "done " OUTCOME
           STOP RUN.
       PICK.
           DISPLAY "begun " OUTCOME
           MOVE "??" TO OUTCOME
           RELEASE FRUIT FROM "pear"
           RELEASE FRUIT FROM "apple"
           DISPLAY "released " OUTCOME.
       LAY-OUT.
           PERFORM 3 TIMES
               MOVE "??" TO OUTCOME
               RETURN BASKET
                   AT END DISPLAY "end " OUTCOME
                   NOT AT END DISPLAY FRUIT " " OUTCOME
               END-RETURN
           END-PERFORM.
