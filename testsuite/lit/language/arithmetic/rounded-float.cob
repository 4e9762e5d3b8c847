*> A floating-point receiver has no decimal place to round at, so ROUNDED changes nothing.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. rounded-float.
data division.
working-storage section.
01 single comp-1.
01 huge pic 9(31) value 1000000000000000000000000000000.
procedure division.
    compute single rounded = 1 / huge
    display "tiny " single
    compute single rounded mode away-from-zero = 1 / 3000
    display "third " single
    stop run.
*> CHECK: tiny 1E-30
*> CHECK-NEXT: third 0.00033333333
