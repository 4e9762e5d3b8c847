*> Only a routine that cannot end the run is said never to call back, a power is not LLVM's own,
*> and a null address is an address.
*> RUN: %minicob -O0 --dialect=ibm --emit=llvm %s | FileCheck %s
*> CHECK-NOT: llvm.pow
*> CHECK-DAG: declare double @mc_float_power({{.*}}) [[LEAF:#[0-9]+]]
*> CHECK-DAG: declare void @mc_fn_reverse({{.*}}) [[SAFE:#[0-9]+]]
*> CHECK-DAG: attributes [[LEAF]] = { nocallback nounwind }
*> CHECK-DAG: attributes [[SAFE]] = { nounwind }
*> CHECK-DAG: attributes {{.*}} null_pointer_is_valid
program-id. truthful.
data division.
working-storage section.
01 exponent pic 9v9.
01 result pic 99.
procedure division.
  accept exponent
  compute result = 1024 ** exponent
  display function reverse (result).
