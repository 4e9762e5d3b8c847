*> Code that repeats estimates powers, functions and floating point before it turns to long
*> decimals. The answers are the same either way, and are GnuCOBOL's.
*> RUN: %minicob -O0 --run %s | FileCheck --match-full-lines %s
*> RUN: %minicob -O2 --run %s | FileCheck --match-full-lines %s
*> RUN: %minicob --emit=llvm %s | FileCheck --check-prefix=IR %s
*> IR-DAG: call {{.*}}@mc_estimate_power(
*> IR-DAG: call {{.*}}@mc_estimate_annuity(
*> IR-DAG: call {{.*}}@mc_estimate_sqrt(
*> IR-DAG: call {{.*}}@mc_estimate_rescale(
program-id. estimates.
data division. working-storage section.
01 i      pic 9(4) comp.
01 x      pic s9(4)v9(4) comp-3.
01 rate   pic v9(6).
01 months pic 999.
01 f      comp-2.
01 whole  pic s9(9).
01 money  pic s9(11)v99.
01 fine   pic s9(6)v9(12).
01 long   pic s9(8)v9(28).
01 errors pic 9(4) value 0.
01 totals.
   05 total pic s9(16)v9(12) sign leading separate occurs 8.
procedure division.
    initialize totals
    perform varying i from 1 by 1 until i > 400
        compute x = i * 0.0625
        compute rate = i / 40000
        compute months = 12 + function mod(i * 7, 349)
        *> Loans.
        compute money rounded = 250000 * rate / (1 - (1 + rate) ** (- months))
        add money to total (1)
        compute money = 250000 * function annuity(rate, months)
        add money to total (1)
        *> Results that lie just where rounding changes.
        compute whole = function sqrt(i * i) + x ** 0.5 + function log10(100)
        add whole to total (2)
        compute money = 1000 * 1.1 ** function mod(i, 5) + 2 ** function mod(i, 30)
        add money to total (2)
        compute whole = function integer(function sqrt(i)) * function cos(0)
        add whole to total (2)
        if function sqrt(i) >= 15 add 1 to total (3) end-if
        *> Each way of rounding, on both sides of zero.
        compute fine rounded mode toward-lesser = function sin(x)
        add fine to total (4)
        compute fine rounded mode away-from-zero = function cos(x) * function pi
        add fine to total (4)
        compute fine rounded mode nearest-even = function atan(x - 9) + function log(x)
        add fine to total (4)
        compute fine = function exp(x / 5) - x ** 1.37
        add fine to total (5)
        *> Floating point, and text.
        compute f = x / 7
        compute money rounded = f * function numval("-12.5")
        add money to total (6)
        move f to fine
        add fine to total (6)
        *> More digits than an estimate has.
        compute long = function sqrt(x) * 1000
        compute fine = function fraction-part(long * 10000000000000000)
        add fine to total (7)
        *> No result, or one that does not fit.
        compute whole = (x - 3) ** 0.5 / function mod(i, 4) + 3 ** function mod(i, 25)
            on size error add 1 to errors
            not on size error add whole to total (8)
        end-compute
    end-perform
    perform varying i from 1 by 1 until i > 8
        display total (i)
    end-perform
    display errors
    stop run.
*> CHECK: +0000000002616933.200000000000
*> CHECK-NEXT: +0000013959221428.000000000000
*> CHECK-NEXT: +0000000000000176.000000000000
*> CHECK-NEXT: +0000000000001053.105338429642
*> CHECK-NEXT: -0000000000002057.434836164631
*> CHECK-NEXT: -0000000000008234.848571428743
*> CHECK-NEXT: +0000000000000190.773748962552
*> CHECK-NEXT: +0000000000002372.000000000000
*> CHECK-NEXT: 0201
