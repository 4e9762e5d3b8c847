*> START finds the first record in each relation to a key, in relative and indexed files.
*> RUN: %expect %s
program-id. starting.
environment division.
input-output section.
file-control.
  select slots assign to "slots" organization relative access dynamic relative key slot.
  select people assign to "people" indexed access dynamic record key person-id
    alternate record key full-name = surname forename.
data division.
file section.
fd slots.
01 slot-text pic x(5).
fd people.
01 person.
   05 person-id.
      10 branch pic x.
      10 filler pic x.
   05 forename pic x(3).
   05 surname pic x(3).
working-storage section.
01 slot pic 9.
procedure division.
  open output slots people
  move 2 to slot write slot-text from "two"
  move 4 to slot write slot-text from "four"
  move 6 to slot write slot-text from "six"
  write person from "A1ZoeLee"
  write person from "B1AnnRoy"
  write person from "B2AnnLee"
  close slots people
  open input slots people
  move 4 to slot start slots key = slot
  read slots next display slot-text                         *> => four
  move 4 to slot start slots key > slot
  read slots next display slot-text                         *> => six
  move 4 to slot start slots key < slot
  read slots next display slot-text                         *> => two
  move 5 to slot start slots key <= slot
  read slots next display slot-text                         *> => four
  move 3 to slot start slots key = slot invalid key display "no third" end-start
  *> => no third
  start people last
  read people next display person                           *> => B2AnnLee
  start people first
  read people next display person                           *> => A1ZoeLee
  *> The start of a key is enough, and a split key joins its parts in its own order.
  move "B" to branch
  start people key = branch
  read people next display person                           *> => B1AnnRoy
  move "  AnnLee" to person
  start people key > full-name
  read people next display person                           *> => A1ZoeLee
  close slots people
  goback.
