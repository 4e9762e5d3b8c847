*> A nested program sees GLOBAL items, a COMMON one can be called by its siblings, and CANCEL of a
*> program resets those inside it.
*> RUN: %expect %s
program-id. outermost.
data division.
working-storage section.
01 total pic 99 global value 0.
01 wanted pic x(10) value "worker".
procedure division.
  call "worker"
  call wanted not on exception display "found by name" end-call
  *> => found by name
  display total                                             *> => 23
  cancel "worker"
  call "worker"
  display total                                             *> => 34
  call "hidden" on exception display "hidden is the worker's own" end-call
  *> => hidden is the worker's own
  goback.

program-id. worker.
procedure division.
  call "hidden"
  call "add-ten"
  exit program.
program-id. hidden.
data division.
working-storage section.
01 calls pic 9 value 0.
procedure division.
  add 1 to calls
  add calls to total
  exit program.
end program hidden.
end program worker.

program-id. add-ten is common.
procedure division.
  add 10 to total
  exit program.
end program add-ten.
end program outermost.
