      * A loop of packed ADD, MULTIPLY ROUNDED, MOVE and IF calls nothing,
      * whether its items keep their bytes (LEDGER) or not.
      * RUN: %minicob -O2 --emit=llvm %s | FileCheck %s
      * RUN: %minicob -O0 --emit=llvm %s | FileCheck --check-prefix=O0 %s
      * RUN: echo 1000 | %minicob --run %s | FileCheck --check-prefix=OUT %s
       PROGRAM-ID. MONEY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  LEDGER.
           05  BALANCE   PIC S9(9)V99 COMP-3 VALUE 100.
           05  INTEREST  PIC S9(7)V99 COMP-3 VALUE 0.
           05  RATE      PIC SV9(5)   COMP-3 VALUE .00125.
       01  SAVED         PIC X(14).
       01  PEAK          PIC S9(7)V99 COMP-3 VALUE 0.
       01  DAYS          PIC 9(4).
       PROCEDURE DIVISION.
           ACCEPT DAYS
           MOVE LEDGER TO SAVED
           MOVE SAVED TO LEDGER
           PERFORM ACCRUE
           DISPLAY BALANCE " " PEAK
           STOP RUN.
      * CHECK-LABEL: define {{.*}} @MONEY.ACCRUE(
      * CHECK-NOT: call {{[^@]*}}@{{[^l]|l[^l]}}
      * CHECK-NOT: {{float|double}}
      * CHECK: {{^}}}
      * O0-LABEL: define {{.*}} @MONEY.ACCRUE(
      * O0: %BALANCE.value = call i64 @load.packed.s11(
      * O0: call void @store.packed.s9(
      * OUT: +000000348.88 +0000000.44
       ACCRUE.
           PERFORM DAYS TIMES
               MULTIPLY BALANCE BY RATE GIVING INTEREST ROUNDED
               ADD INTEREST TO BALANCE
               IF INTEREST > PEAK
                   MOVE INTEREST TO PEAK
               END-IF
           END-PERFORM.
