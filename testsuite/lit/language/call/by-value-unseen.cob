*> BY VALUE is a MOVE, even when the caller cannot see the parameter, as in CALL of an identifier.
*> RUN: %expect %s --exit=1
program-id. caller.
data division.
working-storage section.
01 callee pic x(8).
01 double-value comp-2 value 2.5.
01 single-value comp-1 value 1.5.
01 whole  pic 9(4) value 42.
01 shown  pic z9.9cr value " 4.5CR".
01 word   pic x(3) value "123".
procedure division.
  move "decimal" to callee
  call callee using by value double-value          *> => +00002.50
  call callee using by value shown                 *> => -00004.50
  call callee using by value word                  *> => +00123.00
  move "real" to callee
  call callee using by value single-value 7 by reference whole   *> => 1.5 7 0042
  call callee using by value whole 8 by reference whole          *> => 42 8 0042
  move "edited" to callee
  call callee using by value double-value          *> => [  2.50]
  call callee using by value whole                 *> => [ 42.00]
  move "text" to callee
  call callee using by value "x"                   *> => [x     ]
  call callee using by value word                  *> => [123   ]
  call callee using by value whole                 *> => [0042  ]
  call callee using by value "far too long"        *> => [far to]
  *> A float has no digits to move, which is a runtime error.
  call callee using by value double-value.
end program caller.

program-id. "decimal".
data division.
linkage section.
01 amount pic s9(5)v99.
procedure division using by value amount.
  display amount.
end program "decimal".

program-id. "real".
data division.
linkage section.
01 ratio comp-2.
01 digit pic 9.
01 other-item pic 9(4).
procedure division using by value ratio digit by reference other-item.
  display ratio " " digit " " other-item.
end program "real".

program-id. "edited".
data division.
linkage section.
01 amount pic zz9.99.
procedure division using by value amount.
  display "[" amount "]".
end program "edited".

program-id. "text".
data division.
linkage section.
01 chars pic x(6).
procedure division using by value chars.
  display "[" chars "]".
end program "text".
