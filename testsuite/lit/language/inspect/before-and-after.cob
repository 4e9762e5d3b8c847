*> INSPECT scans once from the left, and finds every BEFORE and AFTER in the whole item first.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. one-scan.
data division.
working-storage section.
01 line-in pic x(9).
01 pairs pic 9 value 0.
01 commas pic 9 value 0.
procedure division.
    move "abc abc b" to line-in
    inspect line-in replacing all "bc" by "11" all "ab" by "22"
    display "[" line-in "]"
*> CHECK: [22c 22c b]

*> The first comparison goes to the pair, so the third comma is not a leading one.
    move ",,,abcdef" to line-in
    inspect line-in tallying pairs for all ",," commas for leading ","
    display pairs "/" commas
*> CHECK-NEXT: 1/0

    move "a(bc)d(e)" to line-in
    inspect line-in replacing characters by "#" after "(" before ")"
    display "[" line-in "]"
*> CHECK-NEXT: [a(##)d(e)]

    move "a)b(cd)ef" to line-in
    inspect line-in replacing characters by "#" after "(" before ")"
    display "[" line-in "]"
*> CHECK-NEXT: [a)b(cd)ef]
    stop run.
