*> GLOBAL names, CORRESPONDING, and functions that are defined later or elsewhere.
*> RUN: %minicob --emit=ast %s 2>&1 | %check-messages %s
program-id. outer.
environment division. configuration section.
repository. function twice function elsewhere function all intrinsic.
data division. working-storage section.
01 old global. 05 qty pic 9. 05 note pic x.
01 new. 05 line-item occurs 2. 10 qty pic 9. 10 note pic x.
procedure division.
    *> CHECK: COMPUTE QTY OF OLD = (FUNCTION TWICE (1) + FUNCTION ELSEWHERE (2)) + FUNCTION LENGTH (OLD)
    compute qty of old = twice (1) + elsewhere (2) + length (old)
    *> CHECK:     QTY OF OLD TO QTY OF LINE-ITEM OF NEW (2)
    *> CHECK-NOT: NOTE
    add corresponding old to line-item (2).
program-id. inner.
procedure division.
    *> CHECK: DISPLAY QTY OF OLD
    display qty.
end program inner.
end program outer.
function-id. twice. data division. linkage section.
01 given pic 9. 01 result pic 99.
procedure division using given returning result.
    compute result = 2 * given.
end function twice.
