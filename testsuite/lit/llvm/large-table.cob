*> A table of 400 MB adds nothing to the executable.
*> UNSUPPORTED: sanitizers, coverage
*> RUN: %minicob %s -o %t && find %t -size -200k | grep .
*> RUN: %t | FileCheck %s
program-id. large.
data division.
working-storage section.
01 big.
   05 cell occurs 20000000.
      10 label-text pic x(12) value "empty".
      10 amount pic s9(15) comp-3 value 7.
procedure division.
    add 1 to amount (20000000)
*> CHECK: empty +000000000000007 +000000000000008
    display label-text (19999999) amount (1) " " amount (20000000).
