*> Two reports in one file, told apart by CODE: one with USE BEFORE REPORTING, SUPPRESS, SUM UPON
*> and PRESENT WHEN, and one that is only a summary.
*> RUN: rm -rf %t && mkdir %t && cd %t && %minicob %s -o run && ./run 2>&1 | FileCheck %s --check-prefix=ERR
*> RUN: FileCheck %s --match-full-lines < both.txt
program-id. declared.
environment division. input-output section. file-control.
select listing assign "both.txt".
data division. file section.
fd listing reports are moves summary.
working-storage section.
01 n pic 9.
report section.
rd moves code "M:" control final.
01 paid type de.
   02 line plus 1. 03 col 1 pic 9 source n. 03 col 3 value "big" present when n not < 3.
   02 line plus 1 present when n = 1. 03 col 1 value "first".
01 owed type de line plus 1. 02 col 1 pic -9 source n - 9.
01 type cf line plus 1. 02 col 1 pic 99 sum n upon paid. 02 col 4 pic 99 sum n.
rd summary code "S:" control final.
01 type de line plus 1. 02 col 1 value "never".
01 type cf final line plus 1. 02 col 1 pic 99 sum n.
procedure division.
declaratives.
skip-two section. use before reporting paid.
    if n = 2 suppress printing.
end declaratives.
main section.
    open output listing
    initiate moves summary
    perform varying n from 1 by 1 until n > 3
        generate paid of moves
        generate summary
    end-perform
    generate owed
    terminate moves summary
    *> ERR: report MOVES: GENERATE needs an INITIATE first
    generate paid
    close listing.

*> CHECK:      M:1
*> CHECK-NEXT: M:first
*> CHECK-NEXT: M:3 big
*> CHECK-NEXT: M:-5
*> CHECK-NEXT: M:06 10
*> CHECK-NEXT: S:06
