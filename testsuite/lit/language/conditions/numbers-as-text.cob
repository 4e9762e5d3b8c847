*> A number that is compared with text counts as its digits: P is a zero, and the sign is left out.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. as-text.
data division.
working-storage section.
01 debit pic s999 sign leading separate value -12.
01 hundreds pic 99pp value 1200.
01 three pic x(3) value "012".
01 four pic x(4) value "1200".
01 boxed pic xxbx0/x.
procedure division.
    if three = debit display "no sign" end-if
    if four = hundreds display "with zeros" end-if
*> CHECK: no sign
*> CHECK-NEXT: with zeros

*> A repeated literal is edited like any other text.
    move all "12" to boxed
    display "[" boxed "]"
*> CHECK-NEXT: [12 10/2]
    stop run.
