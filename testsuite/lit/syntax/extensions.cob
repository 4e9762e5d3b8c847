*> GnuCOBOL's extensions that are other spellings of ordinary statements.
*> RUN: rm -rf %t && mkdir %t && cd %t && %minicob %s -o run && ./run 2>err | FileCheck %s
*> RUN: grep -x to-stderr err
program-id. extensions.
options. arithmetic is native default rounded mode nearest-even entry-convention is cobol.
environment division. input-output section. file-control.
select parts assign "parts" indexed access dynamic record key part-key.
data division. file section.
fd parts. 01 part. 02 part-key pic x(4).
working-storage section.
01 word pic x(4) value "abba".
01 wide pic xx comp-x value 65000.
procedure division.
    transform word characters from "ab" to "xy"
    move 3 to return-code
    continue after 0.01 seconds
    *> CHECK: xyyx +000000003
    display "to-stderr" upon syserr word " " return-code upon sysout
    open exclusive output retry 3 times parts
    write file parts from word retry forever
    close parts
    open input parts
    move "xy??" to part-key
    start parts key = part-key with length 2
    read parts next retry for 1 seconds
    *> CHECK-NEXT: xyyx 5000
    display part " " wide
    close parts
    stop run returning 0.
