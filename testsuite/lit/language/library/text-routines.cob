*> The routines that justify text, hide control characters, and combine bits.
*> RUN: %expect %s
program-id. text-routines.
data division.
working-storage section.
01 word pic x(7).
01 bits pic x.
procedure division.
  move " ab" to word
  call "C$JUSTIFY" using word
  display "[" word "]"                                      *> => [     ab]
  call "C$JUSTIFY" using word "C"
  display "[" word "]"                                      *> => [  ab   ]
  call "C$JUSTIFY" using word "L"
  display "[" word "]"                                      *> => [ab     ]
  move x"41074200" to word
  call "C$PRINTABLE" using word
  display "[" word "]"                                      *> => [A.B.   ]
  move x"0A" to bits
  call "CBL_NOR" using x"0C" bits by value 1
  if bits = x"F1" display "nor" end-if                      *> => nor
  move x"0A" to bits
  call "CBL_NIMP" using x"0C" bits by value 1
  if bits = x"04" display "nimp" end-if                     *> => nimp
  goback.
