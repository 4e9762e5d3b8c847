*> Each call has fresh LOCAL-STORAGE, with its own indexes, however large it is.
*> GnuCOBOL shares such an index between the calls; the standard does not.
*> RUN: %expect %s
program-id. descend recursive.
data division.
working-storage section.
01 depth pic 9 value 0.
local-storage section.
01 scratch.
   05 slot pic 9(4) occurs 500000 indexed by s value 7.
procedure division.
  add 1 to depth
  set s to depth
  add depth to slot (s)
  if depth < 3 call "descend" end-if
  display slot (s) " " slot (1) " " slot (500000)
  *> => 0010 0007 0007
  *> => 0009 0007 0007
  *> => 0008 0008 0007
  goback.
