*> TYPE, USAGE and SAME AS copy an earlier description.
*> RUN: %minicob %s -o %t && %t | FileCheck %s
program-id. types. data division. working-storage section.
01 money typedef pic s999v99 comp-3 value 1.5.
01 point is typedef.
   40 x pic 9 value 1. 88 at-edge value 9.
   40 y pic 9 value 2.
01 price type money.
01 cost usage money value 2.
01 shape. 45 corner type to point occurs 2. 45 tag pic x value "t".
77 origin type point.
01 row typedef. 02 used pic 9. 02 cell pic x occurs 1 to 5 depending on used.
01 twin same as shape.
procedure division.
    set at-edge of twin (2) to true
    *> CHECK: +001.50 +002.00 1212t 1292t 2 2 6
    display price " " cost " " shape " " twin " " y of origin " " length of point
        " " length of row.
