*> A statement identifies its operands once, before it stores anything.
*> RUN: %expect %s
program-id. subscripts.
data division.
working-storage section.
01 csv pic x(11) value "a,b,c,d,e,f".
01 fields value all ".".
   05 field pic x occurs 6.
01 found pic 9 value 0.
01 at-column pic 99 value 1.
01 n pic 9.
01 counts.
   05 counter pic 9 occurs 3.
01 sender.
   05 row occurs 2.
      10 which pic 9.
      10 amount pic 9.
01 taken.
   05 which pic 9.
   05 amount pic 9.
01 varying-text.
   05 filler pic x occurs 1 to 5 depending on n.
procedure division.
  perform 2 times
    unstring csv delimited by "," into field (found + 1) field (found + 2)
      with pointer at-column tallying in found
  end-perform
  display fields " " found                            *> => abcd.. 4
  *> The second receiver is out of bounds, but never reached.
  move 6 to n
  unstring "z" delimited by "," into field (n) field (n + 1)
  display fields                                      *> => abcd.z
  move 2 to n
  unstring "4,wxyz" delimited by "," into n varying-text
  display "[" varying-text "]"                        *> => [wx  ]

  move 1 to n
  move zeros to counts
  inspect csv tallying n for all "a" counter (n) for all ","
  display n " " counts                                *> => 2 500

  move "2718" to sender
  move 1 to which of taken
  move corresponding row (which of taken) to taken
  display taken                                       *> => 27
  move "1718" to sender
  move "10" to taken
  add corresponding row (which of taken) to taken
  display taken                                       *> => 27
  *> But the receivers of MOVE are identified in turn.
  move 1 to n
  move 3 to n counter (n)
  display counts                                      *> => 503
  goback.
