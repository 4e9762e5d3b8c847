*> A user-defined function may change anything, so each is called once, and in its turn.
*> RUN: %expect %s
function-id. bump.
data division.
linkage section.
01 n pic 99.
01 r pic 99.
procedure division using n returning r.
  add 10 to n
  move n to r.
end function bump.

function-id. blank-out.
data division.
linkage section.
01 t pic x(4).
01 r pic x.
procedure division using t returning r.
  move spaces to t
  move "!" to r.
end function blank-out.

function-id. shout.
data division.
local-storage section.
01 shorter pic 9.
linkage section.
01 t pic x(4).
01 n pic 9.
01 r pic x(4).
procedure division using t n returning r.
  move spaces to r
  if n > 0
    compute shorter = n - 1
    move function concatenate (function upper-case (t (n:1)) function shout (t shorter)) to r
  end-if.
end function shout.

program-id. side-effects.
environment division.
configuration section.
repository. function bump function blank-out function shout.
data division.
working-storage section.
01 n pic 99 value 1.
01 r pic s99.
01 t pic x(4) value " ab".
01 out pic x(8).
procedure division.
  move function range (bump (n) bump (n)) to r
  display r " " n                                     *> => +10 21
  compute r = n + bump (n)
  display r                                           *> => +52
  evaluate n
    when bump (n) display "changed"
    when 31 display "as it was"                       *> => as it was
  end-evaluate
  display function trim (t) blank-out (t)             *> => ab!
  string "a" "b" delimited by bump (n) into out
  display n                                           *> => 51
  move "abcd" to t
  display shout (t 4)                                 *> => DCBA
  goback.
