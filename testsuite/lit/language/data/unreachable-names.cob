*> An item that only unreachable code names keeps its VALUE for the items that overlap it.
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. unreachable.
data division.
working-storage section.
01 amount pic 9(4) value 7716.
01 letters redefines amount pic x(4).
01 row. 05 cell pic 99 occurs 2 value 42.
procedure division.
*> CHECK: 7716 4242
    display letters " " row
    stop run.
never.
    add cell (1) to amount.
