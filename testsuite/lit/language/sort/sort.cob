*> SORT by keys of several usages, through procedures and files, and with a COLLATING SEQUENCE.
*> RUN: %expect %s
program-id. sorting.
environment division.
configuration section.
special-names. alphabet backwards is "z" thru "a".
input-output section.
file-control.
  select work-file assign to "work".
  select by-balance assign to "by-balance".
  select by-name assign to "by-name".
data division.
file section.
sd work-file.
01 account.
   05 owner pic x(3).
   05 balance pic s9(3) comp-3.
   05 visits pic s9(4) comp.
   05 rate comp-2.
   05 debt pic s9(20).
fd by-balance.
01 balance-record pic x(35).
fd by-name.
01 name-record pic x(35).
working-storage section.
01 owners pic x(20).
01 place pic 99.
procedure division.
  sort work-file on ascending key balance descending key visits
    input procedure make-accounts giving by-balance
  sort work-file on ascending balance with duplicates in order
    using by-balance output procedure list-owners
  display owners                                            *> => ann bob dan cat
  sort work-file on ascending owner collating sequence is backwards
    using by-balance output procedure list-owners
  display owners                                            *> => dan cat bob ann
  sort work-file on descending rate using by-balance output procedure list-owners
  display owners                                            *> => bob ann cat dan
  sort work-file on ascending debt using by-balance output procedure list-owners
  display owners                                            *> => ann dan cat bob
  sort work-file on ascending owner using by-balance giving by-name
  sort work-file on ascending owner using by-name output procedure list-owners
  display owners                                            *> => ann bob cat dan
  goback.
make-accounts.
  move "cat" to owner move 5 to balance move -1 to visits move -2.5 to rate move 7 to debt
  release account
  move "ann" to owner move -7 to balance move 0 to visits move 0.5 to rate move -9 to debt
  release account
  move "dan" to owner move 5 to balance move 300 to visits move -8 to rate move -1 to debt
  release account
  move "bob" to owner move 0 to balance move 2 to visits move 90 to rate move 80 to debt
  release account.
list-owners.
  move 1 to place
  perform forever
    return work-file at end exit perform end-return
    string owner " " delimited by size into owners pointer place
  end-perform.
