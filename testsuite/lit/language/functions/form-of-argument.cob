*> The result of ABS, MAX or MIN has the digits of the argument that it came from.
*> RUN: %expect %s
program-id. forms.
data division.
working-storage section.
01 small  pic 9(3) value 5.
01 wide   pic 9(5) value 2.
01 debt   pic s9(3)v99 value -4.5.
01 dates  value "2020010120240229".
   05 one-date pic 9(8) occurs 2.
01 chars  pic x(12).
procedure division.
  move function max (small wide) to chars
  display chars                                     *> => 005
  move function min (small wide) to chars
  display chars                                     *> => 00002
  move function max (small 12) to chars
  display chars                                     *> => 12
  move function max (small, wide + 10) to chars
  display chars                                     *> => 000000012
  move function abs (debt) to chars
  display chars                                     *> => 00450
  move function max (one-date (1) one-date (2)) to chars
  display chars                                     *> => 20240229
  display function min (one-date (1) one-date (2))  *> => 20200101
  .
