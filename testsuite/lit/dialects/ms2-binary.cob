*> Microsoft's COMP stops at 32767, signed or not.
*> RUN: %minicob --dialect=ms2 --run %s | FileCheck %s
program-id. limits.
data division.
working-storage section.
01 n pic 9(5) comp value 32767.
procedure division.
*> CHECK: too large 32767
    add 1 to n on size error display "too large " n.
