*> A constant may be worked out from others, sliced, and used as a count or a relative subscript.
*> Where there would be too many subscripts, a signed number belongs to the one before it.
*> RUN: %expect %s
program-id. constants.
data division.
working-storage section.
78 side value 2 ** 3.
78 margin value side - 5.
78 greeting value "good" & " day".
78 word-size value length of "four".
01 letters value "abcdefghi".
   05 row occurs margin.
      10 cell pic x occurs margin.
01 n pic 9 value 2.
procedure division.
  display side " " margin " " word-size                     *> => 8 3 4
  display greeting (6:) " " greeting (n:n)                  *> => day oo
  display cell (n +1 n -1) cell (n -1, margin)              *> => gc
  goback.
