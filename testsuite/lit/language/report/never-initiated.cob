*> GENERATE or TERMINATE of a report that was never initiated stops the run.
*> RUN: rm -rf %t && mkdir %t && cd %t && %minicob %s -o run
*> RUN: not ./run GENERATE 2>&1 | FileCheck -DVERB=GENERATE --implicit-check-not=reached %s
*> RUN: not ./run TERMINATE 2>&1 | FileCheck -DVERB=TERMINATE --implicit-check-not=reached %s
*> CHECK: runtime error: report STOCK: [[VERB]] needs an INITIATE first
program-id. never.
environment division. input-output section. file-control.
select listing assign "stock.txt".
data division. file section.
fd listing report is stock.
working-storage section.
01 verb pic x(9).
report section.
rd stock.
01 part type de line plus 1. 02 col 1 value "nut".
procedure division.
    accept verb from argument-value
    open output listing
    if verb = "GENERATE" generate part else terminate stock end-if
    display "reached".
