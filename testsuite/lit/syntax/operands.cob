*> How lists split, and later keywords as names.
*> RUN: %minicob --emit=ast %s 2>&1 | %check-messages %s
program-id. operands. data division. working-storage section.
01 grid. 05 row occurs 3. 10 cell pic 9 occurs 3.
01 a pic 9.
01 cycle pic 9.
01 address pic x(9).
procedure division.
    *> CHECK: CELL OF ROW OF GRID (A + 1, CYCLE - 1)
    display cell (a + 1 cycle - 1)
    *> CHECK: FUNCTION MAX (A, -1), FUNCTION MAX (A - 1), FUNCTION MAX (A, (A + 1) / 2)
    display function max (a -1) function max (a - 1) function max (a, (a + 1) / 2)
    *> CHECK: FUNCTION SUM (CELL OF ROW OF GRID (1, ALL))
    display function sum (cell (1 all))
    *> CHECK: COMPUTE A = (2 ** 3) ** 2
    compute a = 2 ** 3 ** 2
    *> CHECK: MOVE "ab" TO ADDRESS (A:)
    move "a" & x"62" to address (a:)
    *> CHECK: EXIT PERFORM CYCLE
    perform forever exit perform cycle end-perform.
