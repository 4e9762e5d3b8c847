*> What ASSIGN's devices and bare words make of a file's name and organization, as in GnuCOBOL.
*> RUN: rm -rf %t && mkdir %t && cd %t && %minicob --run %s
*> RUN: cat Ledger payFile LPT1 listing Cards advancing | tr ' \n' '._' | FileCheck %s
*> CHECK: {{^}}a..b..c_d..e__f_{{$}}
program-id. devices.
environment division. input-output section. file-control.
    select Ledger assign to disk.
    select pay    assign to payFile.
    select paper  assign to print.
    select named  assign to printer "listing".
    select Cards  assign to card-punch.
    select spaced assign to line advancing file "advancing".
data division. file section.
fd ledger. 01 a pic x(3).
fd pay.    01 b pic x(3).
fd paper.  01 c pic x(3).
fd named.  01 d pic x(3).
fd cards.  01 e pic x(3).
fd spaced. 01 f pic x(3).
procedure division.
    open output ledger pay paper named cards spaced
    write a from "a"
    write b from "b"
    write c from "c"
    write d from "d"
    write e from "e"
    write f from "f"
    close ledger pay paper named cards spaced.
