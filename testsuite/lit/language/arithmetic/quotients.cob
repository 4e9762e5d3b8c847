*> Quotients are cut after 38 places, and the quick path in a loop must agree with that exactly.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. quotients.
data division.
working-storage section.
01 d pic 9.
01 r pic s9v9(4).
01 huge pic s9(36) value 999999999999999999999999999999999999.
01 wide pic s9(38).
01 q pic 9 value 4.
01 rest pic 9 value 0.
procedure division.
*> CHECK: +1.0000 +1.0000
*> CHECK-NEXT: +0.9999 +1.0000
*> CHECK-NEXT: +1.0000 +1.0000
    perform varying d from 2 by 1 until d > 4
        compute r = 1 / d * d
        display r " " no advancing
        compute r rounded = 1 / d * d
        display r
    end-perform
*> CHECK-NEXT: +00999999999999999999999999999999999999
*> CHECK-NEXT: +01999999999999999999999999999999999998
    perform varying d from 1 by 1 until d > 2
        compute wide = huge * huge * d / huge
        display wide
    end-perform
*> As in GnuCOBOL, a quotient that overflows still leaves a remainder.
*> CHECK-NEXT: 4 3
    divide 500 by 7 giving q remainder rest on size error display q " " rest.
