*> Sums at the edge of an item's bytes, and a result in a PICTURE that floats past the point.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. edges.
data division.
working-storage section.
01 large binary-long unsigned value 4294967294.
01 total pic s9(11) value 0.
01 packed-bytes.
   05 packed pic s99 comp-3 value 96.
01 price pic $$$.$$.
procedure division.
    add large to total
    display total
*> CHECK: +04294967294
    add packed to packed
    if packed-bytes = x"092C" display "no carry is kept" end-if
*> CHECK-NEXT: no carry is kept
    compute price = packed / 5
    display price
*> CHECK-NEXT: $18.40
    stop run.
