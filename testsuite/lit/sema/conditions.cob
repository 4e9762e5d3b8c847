*> Abbreviated conditions are written out, and constants become literals.
*> RUN: %minicob --emit=ast %s 2>&1 | %check-messages %s
program-id. conditions. data division. working-storage section.
01 a pic 9. 88 ready-now value 1.
01 b pic x(4).
78 most value length of b * 2.
procedure division.
    *> CHECK: IF ((A > 1) AND (A >= 3)) OR (A >= 8)
    if a > 1 and not < 3 or most continue end-if
    *> CHECK: IF ((A = 1) OR NOT (A = 2)) OR READY-NOW OF A
    if a = 1 or not 2 or ready-now continue end-if
    *> CHECK: IF (A <= 0) AND NOT B IS NUMERIC
    if a not positive and b is not numeric continue end-if
    evaluate a also ready-now
    *> CHECK: WHEN (A > 1) AND (A < 5) ALSO TRUE
    when > 1 and < 5 also true continue
    *> CHECK: WHEN NOT 1 THRU 8 ALSO ANY
    when not 1 thru most also any continue.
