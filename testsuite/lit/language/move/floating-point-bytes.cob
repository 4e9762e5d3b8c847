*> A MOVE between floating-point items is no arithmetic: it carries infinity and NaN too.
*> RUN: %expect %s
*> RUN: %expect %s --arith=extend
program-id. float-bytes.
data division.
working-storage section.
01 sent.
   05 reading comp-2.
01 received.
   05 latest comp-2 value 1.
   05 earlier comp-2 value 2.
01 narrow comp-1 value 3.
01 whole pic 9.
procedure division.
  move high-values to sent
  move reading to latest earlier narrow
  if received = high-values display "carried" end-if  *> => carried
  if narrow (1:4) not = x"00004040" display "stored" end-if *> => stored
  call "strtod" using "inf" by value 0 returning reading
  if sent = x"000000000000F07F" display "infinite" end-if *> => infinite
  move 2.7 to reading
  move reading to whole
  display whole                                       *> => 2
  goback.
