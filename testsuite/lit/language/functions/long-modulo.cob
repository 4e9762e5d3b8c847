*> MOD of the longest signed operands takes the sign of its divisor.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. modulo.
data division.
working-storage section.
01 a pic s9(38) value -99999999999999999999999999999999999997.
01 b pic s9(38) value 99999999999999999999999999999999999999.
01 r pic s9.
procedure division.
*> CHECK: +2
    compute r = function mod (a, b) display r.
