*> PERFORMs that are left for good, that nest in themselves, or whose target is altered.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. general.
data division.
working-storage section.
01 n pic 9(7) value 0.
01 depth pic 9(4) value 0.
01 unwound pic 9(4) value 0.
procedure division.
escape-loop.
    add 1 to n
    perform leaves.
after-loop.
*> CHECK: escaped 2000000
    display "escaped " n
    perform descend
*> CHECK-NEXT: unwound 5000
    display "unwound " unwound
*> CHECK-NEXT: first
*> CHECK-NEXT: second
    perform gate thru gate-exit 2 times
    stop run.
leaves.
    if n < 2000000 go to escape-loop.
descend.
    add 1 to depth
    if depth < 5000 perform descend end-if
    add 1 to unwound.
gate.
    go to first-time.
first-time.
    display "first"
    alter gate to proceed to second-time
    go to gate-exit.
second-time.
    display "second".
gate-exit.
    exit.
