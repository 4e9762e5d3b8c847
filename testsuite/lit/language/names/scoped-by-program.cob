*> A CLASS, or a keyword used as a name, belongs to its program and to those that can see it.
*> RUN: %expect %s
program-id. outer.
environment division.
configuration section.
special-names.
  class hex is "0" thru "9" "A" thru "F"
  class normal is "n"
  switch-1 is retry on status is present off status is forever
  symbolic characters nothing is 66.
data division.
working-storage section.
01 free pic x value "A".
01 shared global.
   05 allocate pic x value "g".
01 rows.
   05 row pic x occurs 2 indexed by first-index previous.
procedure division.
  if free is hex and free is not normal display "hex" end-if *> => hex
  if forever display "off" end-if                     *> => off
  set retry to on
  if present display nothing end-if                   *> => A
  set previous to 2
  call "inner"
  call "hides"
  call "sibling"
  goback.

program-id. inner.
data division.
working-storage section.
01 p usage pointer.
procedure division.
  free p
  if allocate is not hex display allocate end-if.     *> => g
end program inner.

program-id. hides.
data division.
working-storage section.
01 hex pic xx value "0F".
procedure division.
  display hex.                                        *> => 0F
end program hides.
end program outer.

program-id. sibling.
data division.
working-storage section.
01 hex pic xx value "FF".
01 p usage pointer.
procedure division.
  allocate 1 characters returning p
  free p
  display hex.                                        *> => FF
end program sibling.
