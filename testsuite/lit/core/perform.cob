*> Which PERFORM ranges become functions.
*> RUN: %minicob --emit=core %s | FileCheck %s
*> RUN: %minicob --remarks -c %s -o %t.o 2>&1 | FileCheck --check-prefix=REMARK %s
program-id. ranges.
data division.
working-storage section.
01 n pic 99.
procedure division.
again.
    add 1 to n
*> CHECK: range CLEAN thru CLEAN-EXIT: a function
    perform clean thru clean-exit
*> CHECK: range LEAKY: general path, as it can be performed again before it returns
*> REMARK: :[[@LINE+1]]:5: remark: PERFORM LEAKY takes the general path
    perform leaky
    stop run.
clean.
    if n > 5 go to clean-exit.
    display n.
clean-exit.
    exit.
leaky.
    if n < 9 go to again.
*> CHECK: paragraph UNUSED (never runs)
the-end.
    stop run.
unused.
    display "never".
