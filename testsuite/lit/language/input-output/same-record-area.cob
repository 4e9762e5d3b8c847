*> Files in a SAME RECORD AREA share their record, so a copy needs no MOVE.
*> RUN: %expect %s
program-id. sharing.
environment division.
input-output section.
file-control.
  select original assign to "original".
  select duplicate assign to "duplicate".
  select apart assign to "apart".
i-o-control.
  same record area for original duplicate.
data division.
file section.
fd original.
01 original-record pic x(4).
fd duplicate.
01 duplicate-record pic x(6).
fd apart.
01 apart-record pic x(4).
procedure division.
  move "own" to apart-record
  move "abcdef" to duplicate-record
  display original-record " " apart-record                  *> => abcd own
  open output original
  write original-record from "ruby"
  close original
  move all "-" to duplicate-record
  open input original output duplicate
  read original
  write duplicate-record
  close original duplicate
  move spaces to original-record
  open input duplicate
  read duplicate
  display duplicate-record " " original-record              *> => ruby-- ruby
  close duplicate
  goback.
