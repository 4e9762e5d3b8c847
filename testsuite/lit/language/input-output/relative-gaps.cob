*> An empty slot of a relative file holds no record, and only READ and START move the position.
*> RUN: rm -rf %t && mkdir %t && cd %t && %minicob --run %s | FileCheck %s
program-id. gaps.
environment division.
input-output section.
file-control.
    select slots assign "slots.dat" organization relative access dynamic
        relative key slot file status outcome.
data division.
file section.
fd slots.
01 held pic 99.
working-storage section.
01 slot pic 99.
01 outcome pic xx.
procedure division.
    open output slots
    perform varying slot from 2 by 3 until slot > 11
        write held from slot
    end-perform
    close slots

    open i-o slots
    move 4 to slot
    rewrite held
    display "rewrite " outcome
    delete slots
    display "delete " outcome
*> CHECK: rewrite 23
*> CHECK-NEXT: delete 23

    move 5 to slot
    read slots
    move 1 to slot
    write held from slot
    read slots next
    display "next " held
    read slots previous
    display "previous " held
*> CHECK-NEXT: next 08
*> CHECK-NEXT: previous 05
    close slots
    stop run.
