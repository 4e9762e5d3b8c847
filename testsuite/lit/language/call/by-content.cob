*> Each call has its own copy BY CONTENT, and a null byte follows text of any length.
*> RUN: %expect %s
program-id. by-content.
data division.
working-storage section.
01 amounts value "1234567   89".
   05 amount pic x(10) occurs 2.
01 i pic 9.
01 parsed pic 9(7).
procedure division.
  perform varying i from 1 by 1 until i > 2
    call "atoi" using by content function trim (amount (i)) returning parsed
    display parsed
  end-perform
  *> => 1234567
  *> => 0000089
  move 3 to i
  call "suffixes" using "abc" i
  *> => c
  *> => bc
  *> => abc
  call "show" using by content i * 1.25               *> => 3.75
  call "letter" using by value "x"                    *> => [x  ]
  goback.
end program by-content.

program-id. suffixes recursive.
data division.
local-storage section.
01 shorter pic 9.
linkage section.
01 s pic x(3).
01 n pic 9.
procedure division using s n.
  if n > 1
    compute shorter = n - 1
    call "suffixes" using by content s (2:shorter) shorter
  end-if
  display s (1:n).
end program suffixes.

program-id. show.
data division.
linkage section.
01 n pic 9v99.
procedure division using n.
  display n.
end program show.

program-id. letter.
data division.
linkage section.
01 t pic x(3).
procedure division using by value t.
  display "[" t "]".
end program letter.
