*> A record takes EXTERNAL and BASED from its type, and SAME AS takes what its model inherits.
*> RUN: %expect %s
program-id. type-storage.
data division.
working-storage section.
01 shared-count typedef pic 9(4) external.
01 visitors usage shared-count.
01 floating typedef pic 9(4) based.
01 unplaced type floating.
01 packed-group comp-3.
   05 packed-one pic s9(5).
01 signed-group sign leading separate.
   05 signed-one pic s9(5).
01 like-packed same as packed-one.
01 like-signed same as signed-one.
procedure division.
  if address of unplaced = null display "based" end-if *> => based
  display length of like-packed " " length of like-signed *> => 3 6
  move 815 to visitors
  call "show"
  goback.
end program type-storage.
program-id. show.
data division.
working-storage section.
01 visitors pic 9(4) external value 12.
procedure division.
  display visitors                                    *> => 0815
  initialize visitors all to value
  display visitors.                                   *> => 0012
end program show.
