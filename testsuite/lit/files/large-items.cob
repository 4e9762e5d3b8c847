*> Items that are each under the size limit link together, though they pass 2 GB between them.
*> RUN: %minicob -O0 -free %s -o %t && %t | FileCheck %s
*> RUN: %minicob -O2 -free %s -o %t && %t | FileCheck %s
*> UNSUPPORTED: sanitizers
*> CHECK: abc
program-id. large-items.
data division. working-storage section.
01 first-item pic x(1200000000) value low-values.
01 second-item pic x(1200000000) value low-values.
01 small-item pic x value "C".
procedure division.
    move "A" to first-item(1200000000:) move "B" to second-item(1200000000:)
    call "C$TOLOWER" using first-item(1200000000:) 1
    call "C$TOLOWER" using second-item(1200000000:) 1
    call "C$TOLOWER" using small-item 1
    display first-item(1200000000:) second-item(1200000000:) small-item.
