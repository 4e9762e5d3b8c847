*> Intermediate results, truncation, DISPLAY and REMAINDER, beside the default dialect's.
*> RUN: %minicob --dialect=ibm --run %s | FileCheck --check-prefix=IBM %s
*> RUN: %minicob --dialect=mvs -O0 --run %s | FileCheck --check-prefix=IBM %s
*> RUN: %minicob --run %s | FileCheck --check-prefix=GNU %s
program-id. arithmetic.
data division.
working-storage section.
01 x pic 999v99.
01 zoned pic s999 value 120.
01 packed pic s999 comp-3 value -120.
01 native-half pic 9(4) comp-5 value 9999.
01 q pic 9 value 4.
01 rest pic 9 value 0.
procedure division.
*> IBM: 06600
*> GNU: 066.66
    compute x = 2 / 3 * 100 display x
*> IBM-NEXT: 12{ 12}
*> GNU-NEXT: +120 -120
    display zoned " " packed
*> IBM-NEXT: too large
*> GNU-NEXT: fits
    add 1 to native-half on size error display "too large" not on size error display "fits" end-add
*> IBM-NEXT: 4 0
*> GNU-NEXT: 4 3
    divide 500 by 7 giving q remainder rest on size error display q " " rest.
