*> PROGRAM COLLATING SEQUENCE orders text in relations and VALUE ranges, and decides LOW-VALUE.
*> RUN: %expect %s
program-id. collating.
environment division.
configuration section.
object-computer. any-machine program collating sequence is backwards.
special-names.
  alphabet backwards is "Z" thru "A" "1" also "2" also "3" space "xy" 49.
data division.
working-storage section.
01 early pic x(3) value "ZED".
01 late pic x(3) value "ABE".
01 longer pic x(5) value "ZEDA".
01 digit pic x value "2".
01 letter pic x value "M".
   88 first-half value "Z" thru "N".
   88 second-half value "M" thru "A".
01 n pic 9 value 2.
procedure division.
  if early < late display "Z comes before A" end-if         *> => Z comes before A
  if early (1:n) < late (1:n) display "in a part too" end-if
  *> => in a part too
  if longer < early display "A comes before the padding" end-if
  *> => A comes before the padding
  if digit = "1" and digit = "3" display "ALSO makes equals" end-if
  *> => ALSO makes equals
  if late < spaces display "letters come before spaces" end-if
  *> => letters come before spaces
  if early < all "AB" display "and ALL follows suit" end-if *> => and ALL follows suit
  if second-half and not first-half display "second half" end-if
  *> => second half
  move "x" to letter
  if letter < "y" and letter < "0" and letter < "a" display "the unnamed come last" end-if
  *> => the unnamed come last
  move low-values to late
  display late                                              *> => ZZZ
  call "mainframe-order"
  goback.
end program collating.

program-id. mainframe-order.
environment division.
configuration section.
object-computer. any-machine program collating sequence is mainframe.
special-names. alphabet mainframe is ebcdic.
data division.
working-storage section.
01 upper pic x value "A".
procedure division.
  if upper > "a" and upper < "1" display "a, A, 1" end-if   *> => a, A, 1
  goback.
end program mainframe-order.
