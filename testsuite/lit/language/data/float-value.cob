*> A floating-point VALUE has the bytes that a MOVE of the literal gives: cut, as in GnuCOBOL.
*> RUN: %expect %s
*> RUN: %expect %s --arith=extend
program-id. float-value.
data division.
working-storage section.
01 given.
   05 tenth comp-2 value 0.1.
procedure division.
  if given = x"999999999999B93F" display "cut" end-if *> => cut
  goback.
