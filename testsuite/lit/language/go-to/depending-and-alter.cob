*> GO TO DEPENDING falls through when its number names no target, and ALTER changes a GO TO.
*> RUN: %expect %s
program-id. jumping.
data division.
working-storage section.
01 n pic 9 value 0.
procedure division.
choose.
  add 1 to n
  go to first-stop second-stop depending on n
  go to gate.
first-stop.
  display "first"                                           *> => first
  go to choose.
second-stop.
  display "second"                                          *> => second
  go to choose.
gate.
  go to closed-gate.
closed-gate.
  display "closed at " n                                    *> => closed at 3
  alter gate to proceed to open-gate
  go to choose.
open-gate.
  display "open at " n                                      *> => open at 4
  goback.
