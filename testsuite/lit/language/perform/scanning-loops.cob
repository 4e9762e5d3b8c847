*> Loops that skip to the next character of interest visit the same ones, and end as they would have.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
*> RUN: not %minicob --run %s -- overrun 2>&1 | FileCheck --check-prefix=FAULT %s
program-id. scans.
data division.
working-storage section.
01 line-text pic x(80) value "a,,b".
01 marks redefines line-text. 05 mark pic x occurs 80. 88 is-comma value ",".
01 i pic 99.
01 last-one pic 99 value 80.
01 how pic x(7).
procedure division.
    move "," to line-text (37:1) line-text (80:1)
*> CHECK: 02 03 37 80 end 81
    perform varying i from 1 by 1 until i > last-one
        if is-comma (i) display i " " no advancing end-if
    end-perform
    display "end " i
*> CHECK-NEXT: 37 end 51
    perform varying i from 5 by 1 until i > 50
        if line-text (i:1) not = space display i " " no advancing end-if
    end-perform
    display "end " i
    accept how from command-line
    if how = "overrun" move 90 to last-one end-if
*> FAULT: runtime error: subscript 81 of 'MARK'
    perform varying i from 1 by 1 until i > last-one
        if mark (i) = "?" display i end-if
    end-perform.
