*> A function in the subscript of RETURNING runs before the call, so it cannot replace its result.
*> RUN: %expect %s
function-id. slot.
data division.
working-storage section.
01 other-tag pic x(4).
linkage section.
01 result pic 9.
procedure division returning result.
  call "tag" using by content "9" returning other-tag
  move 2 to result.
end function slot.

program-id. caller.
environment division.
configuration section.
repository. function slot.
data division.
working-storage section.
01 tags. 05 one-tag pic x(4) occurs 3.
procedure division.
  call "tag" using by content "1" returning one-tag (function slot)
  display one-tag (2).   *> => tag1
end program caller.

program-id. "tag".
data division.
linkage section.
01 suffix pic x.
01 result pic x(4).
procedure division using suffix returning result.
  string "tag" suffix delimited by size into result.
end program "tag".
