*> The forms of PERFORM: a range, TIMES, UNTIL and VARYING, testing before or after.
*> RUN: %expect %s
program-id. performing.
data division.
working-storage section.
01 i pic s9.
01 j pic 9.
01 step-size pic 9v9.
01 trail pic x(30).
01 place pic 99 value 1.
procedure division.
  perform mark-a thru mark-b
  perform mark-b 2 times
  move -1 to i
  perform mark-a i times
  display trail                                             *> => abbb
  *> The count is read once.
  move 3 to i
  move 0 to j
  perform i times add 1 to i j end-perform
  display j                                                 *> => 3
  perform until j > 0 display "never" end-perform
  perform with test after until j > 0 display "once" end-perform
  *> => once
  perform varying i from 2 by -2 until i < -2
    display i
    *> => +2
    *> => +0
    *> => -2
  end-perform
  perform varying step-size from 0.5 by 0.7 until step-size > 2
    display step-size
    *> => 0.5
    *> => 1.2
    *> => 1.9
  end-perform
  move 1 to place
  perform mark-both varying i from 1 by 1 until i > 2 after j from 1 by 1 until j > 2
  display trail i j                                         *> => 11 12 21 22                   +31
  move 1 to place
  perform mark-both with test after
    varying i from 1 by 1 until i = 3 after j from i by 1 until j = 3
  display trail i j                                         *> => 11 12 13 22 23 33             +33
  goback.
mark-a. string "a" delimited by size into trail pointer place.
mark-b. string "b" delimited by size into trail pointer place.
mark-both. string i j " " delimited by size into trail pointer place.
