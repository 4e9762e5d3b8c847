*> Ranges choose the width of each operation, and only ** leaves the integers.
*> RUN: %minicob -O0 --emit=llvm %s | FileCheck %s
program-id. widths.
data division.
working-storage section.
01 small pic s9(7)v99 comp-3.
01 large pic s9(16)v99 comp-3.
procedure division.
*> CHECK-LABEL: define {{.*}} @widths.NARROW(
*> CHECK: mul nsw i64
*> CHECK-NOT: mc_decimal
narrow. compute small = small * 1.05.
*> CHECK-LABEL: define {{.*}} @widths.BROAD(
*> CHECK: mul nsw i128
*> CHECK-NOT: mc_decimal
broad. compute large = large * small.
*> CHECK-LABEL: define {{.*}} @widths.INNER-DIVISION(
*> CHECK-NOT: mc_decimal
inner-division. compute small rounded = small / 365 + 1.5.
*> CHECK-LABEL: define {{.*}} @widths.POWER(
*> CHECK: call void @mc_decimal_power
power. compute large = small ** small.
