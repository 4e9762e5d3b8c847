*> MERGE joins files that are in order already. Of equal keys, the earlier file's come first.
*> RUN: %expect %s
program-id. merging.
environment division.
input-output section.
file-control.
  select work-file assign to "work".
  select north assign to "north" line sequential.
  select south assign to "south" line sequential.
data division.
file section.
sd work-file.
01 sale.
   05 sale-day pic 9.
   05 region pic x.
fd north.
01 north-sale pic xx.
fd south.
01 south-sale pic xx.
working-storage section.
01 seen pic xx.
procedure division.
  open output north south
  write north-sale from "1N"
  write north-sale from "5N"
  write south-sale from "2S"
  write south-sale from "5S"
  write south-sale from "7S"
  close north south
  merge work-file on ascending key sale-day using north south output procedure show-sales
  goback.
show-sales.
  perform forever
    return work-file into seen
      at end exit perform
      not at end display seen
      *> => 1N
      *> => 2S
      *> => 5N
      *> => 5S
      *> => 7S
    end-return
  end-perform.
