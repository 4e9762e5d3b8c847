*> A statement that cannot be done sets FILE STATUS, and runs the USE procedure of the open mode.
*> RUN: %expect %s
program-id. statuses.
environment division.
input-output section.
file-control.
  select ledger assign to "ledger" file status code-of.
  select optional spare assign to "spare" file status code-of.
data division.
file section.
fd ledger.
01 posting pic x(4).
fd spare.
01 spare-record pic x.
working-storage section.
01 code-of pic xx.
01 input-errors pic 9 value 0.
procedure division.
declaratives.
on-input section.
  use after error procedure on input.
  add 1 to input-errors.
end declaratives.
main section.
  close ledger display code-of                              *> => 42
  open input spare display code-of                          *> => 05
  read spare at end display code-of end-read                *> => 10
  close spare
  open output ledger
  open output ledger display code-of                        *> => 41
  read ledger display code-of                               *> => 47
  write posting from "rent"
  commit
  unlock ledger display code-of                             *> => 00
  close ledger
  open i-o ledger
  rewrite posting display code-of                           *> => 43
  read ledger
  rewrite posting from "fuel" display code-of               *> => 00
  close ledger
  open input ledger
  write posting display code-of " " input-errors            *> => 48 1
  read ledger display posting                               *> => fuel
  read ledger display code-of " " input-errors              *> => 10 2
  close ledger with lock
  open extend ledger display code-of                        *> => 38
  goback.
