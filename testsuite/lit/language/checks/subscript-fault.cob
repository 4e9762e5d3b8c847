*> A fault names the place, item and value, the way there, and the flag that turns the check off.
*> RUN: %minicob %s -o %t && not %t 2>&1 | FileCheck %s
*> RUN: %minicob -O0 %s -o %t && not %t 2>&1 | FileCheck %s
*> RUN: %minicob --check=none --run %s | FileCheck --check-prefix=NONE %s
program-id. faulty.
data division.
working-storage section.
01 row.
   05 cell pic 9 occurs 3.
   05 beyond pic 9 value 0.
01 i pic 9 value 4.
procedure division.
*> CHECK: before
    display "before"
    perform outer
*> NONE: beyond 7
    display "beyond " beyond
    stop run.
outer.
    perform inner.
inner.
*> CHECK-NEXT: fault.cob:[[@LINE+3]]: runtime error: subscript 4 of 'CELL' is not from 1 to 3 (--check=none
*> CHECK-NEXT: in INNER, performed at {{.*}}:[[@LINE-3]]
*> CHECK-NEXT: in OUTER, performed at
    move 7 to cell (i).
