*> --check=all keeps the whole chain of PERFORMs and CALLs, however many places they start from.
*> RUN: not %minicob --check=all --run %s 2>&1 | FileCheck %s
program-id. caller.
data division.
working-storage section.
01 n pic 9 value 1.
procedure division.
    perform step
*> CHECK: runtime error: subscript 3 of 'CELL'
*> CHECK-NEXT: called from caller at {{.*}}:[[@LINE+6]]
*> CHECK-NEXT: in STEP, performed at {{.*}}:[[@LINE+1]]
    perform step
    stop run.
step.
    add 1 to n
    call "callee" using n.
end program caller.
program-id. callee.
data division.
working-storage section.
01 cell pic x occurs 2.
linkage section.
01 i pic 9.
procedure division using i.
    move "x" to cell (i).
end program callee.
