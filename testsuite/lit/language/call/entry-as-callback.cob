*> An ENTRY can be called while its program is running, and the interrupted call then carries on.
*> RUN: %expect %s --exit=1
program-id. callbacks.
data division.
working-storage section.
01 letters pic x(5) value "dbeac".
01 install pic x comp-x value 0.
01 exit-parameters.
   05 exit-address usage procedure-pointer.
   05 filler pic x comp-x value 0.
01 done pic 99 value 0.
01 cells.
   05 cell pic x occurs 6.
procedure division.
  call "sorter" using letters
  display letters
  *> => a kept
  *> => abcde
  set exit-address to entry "tidy"
  call "CBL_EXIT_PROC" using install exit-parameters
  perform 10 times
    add 1 to done
    move "x" to cell (done)
  end-perform
  stop run.
  entry "tidy".
  display "stopped at " done                          *> => stopped at 07
  goback.
end program callbacks.

program-id. sorter is initial.
data division.
working-storage section.
01 comparer usage procedure-pointer.
local-storage section.
01 note-text pic x(4) value "new".
linkage section.
01 a pic x.
01 b pic x.
procedure division using a.
  move "kept" to note-text
  set comparer to entry "order"
  call "qsort" using a by value 5 1 comparer returning omitted
  display a " " note-text
  move 0 to return-code
  exit program.
  entry "order" using a b.
  compute return-code = function ord (a) - function ord (b)
  exit program.
end program sorter.
