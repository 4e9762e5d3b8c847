*> A MOVE between items alike carries bytes that are no number, whatever is made native on the way.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
program-id. invalid.
data division.
working-storage section.
01 card. 05 amount pic 9(3).
01 first-copy pic 9(3).
01 second-copy pic 9(3).
01 total pic 9(5) value 0.
procedure division.
    perform 2 times
        move " 1x" to card
        move amount to first-copy
        move first-copy to second-copy
        add second-copy to total
    end-perform
*> CHECK: not numeric [ 1x] 00036
    if second-copy not numeric display "not numeric [" second-copy "] " total.
