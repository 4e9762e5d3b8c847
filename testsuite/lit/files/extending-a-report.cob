*> A record file with ADVANCING has controls between its records, which EXTEND must not take for a
*> torn record, even when the last WRITE had no ADVANCING.
*> RUN: rm -rf %t && mkdir %t && cd %t && %minicob -free %s -o program
*> RUN: ./program && ./program && not test -e report.torn
*> RUN: FileCheck --match-full-lines %s < report
*> CHECK: head
*> CHECK-NEXT: bodyhead
*> CHECK-NEXT: body
program-id. extending.
environment division. input-output section. file-control.
    select optional printed assign "report".
data division. file section. fd printed. 01 print-line pic x(4).
procedure division.
    open extend printed
    write print-line from "head" before advancing 1
    write print-line from "body"
    close printed.
