*> Mistakes for which the obvious message would mislead.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. near-misses.
data division.
working-storage section.
01 n pic 9.
01 rec.
   *> CHECK: :[[@LINE+1]]:40: error: the size of 'PIECE' cannot depend on an item that is in a table [bad-occurs]
   05 piece occurs 1 to 5 depending on piece-count.
      10 piece-count pic 9.
procedure division.
  *> CHECK: :[[@LINE+1]]:26: error: this WHEN has 1 part, but its EVALUATE has 2 [bad-evaluate]
  evaluate n also n when 1 continue end-evaluate
  *> CHECK: :[[@LINE+1]]:17: error: 'SYSOUT' is not a device to ACCEPT from [wrong-kind-of-name]
  accept n from sysout.
