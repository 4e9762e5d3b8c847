*> Verbs dissolve into a few operations.
*> RUN: %minicob --emit=core %s | FileCheck %s
program-id. verbs.
data division.
working-storage section.
01 a. 05 x pic 9(3). 05 y pic 9v9. 05 t pic x(4). 88 is-done value "DONE".
01 b. 05 x pic 9(3). 05 z pic 9.
procedure division.
*> CHECK: X := (X + X)
    add corresponding a to b
*> CHECK: Y := (X / 7) rounded if it fits ; i64 of {{.*}} over i64 of 1 digits, scale 0
*> CHECK-NEXT: on size error
    divide x of a by 7 giving y rounded on size error continue end-divide
*> CHECK: X := 0
*> CHECK-NEXT: Y := 0
*> CHECK-NEXT: fill T with " "
    initialize a
*> CHECK: if text(T = "DONE")
*> CHECK-NEXT: copy "DONE" to T
    if is-done set is-done to true.
