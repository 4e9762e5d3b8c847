*> --arith=extend changes intermediate results, and not what MOVE does.
*> RUN: %expect %s --arith=extend
identification division.
program-id. arith-flag.
data division.
working-storage section.
01 measured comp-2 value 2.7.
01 whole pic 9.
procedure division.
  move measured to whole
  display whole
  *> => 2
  goback.
