*> VALUE ZERO on an edited item is text, as any other figurative constant is; a number is edited.
*> RUN: %minicob --run %s | FileCheck --strict-whitespace %s
program-id. edited.
data division.
working-storage section.
01 as-text pic zzz value zero.
01 as-number pic $zz9.99 value 12.5.
01 by-default pic zz9.
procedure division.
*> CHECK: [000][$ 12.50][  0]
    display "[" as-text "][" as-number "][" by-default "]".
