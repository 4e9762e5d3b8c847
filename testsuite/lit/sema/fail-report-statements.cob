*> Mistakes in tying a report to its file, and in the statements that name it.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. report-statements.
environment division.
input-output section.
file-control.
  select printout assign to "printout".
  select copy-out assign to "copy".
  select slots assign to "slots" organization relative.
data division.
file section.
fd printout report is sales.
*> CHECK: :[[@LINE+1]]:23: error: 'SALES' already has a file [bad-report]
fd copy-out report is sales.
*> CHECK: :[[@LINE+1]]:4: error: a file with a REPORT must be sequential, with no RECORD DEPENDING [bad-report]
fd slots report is stock.
working-storage section.
01 town pic x.
01 amount pic 9.
report section.
rd sales controls final town.
01 sale type detail line plus 1.
01 town-total type control footing town line plus 1.
   *> CHECK: :[[@LINE+1]]:26: error: a sum can only be rolled forward from a lower control to a higher one [bad-report]
   05 column 1 pic 9 sum grand.
01 type control footing final line plus 1.
   05 grand column 1 pic 9 sum amount.
rd stock.
01 type detail line plus 1.
procedure division.
declaratives.
first-use section. use before reporting sale.
*> CHECK: :[[@LINE+1]]:42: error: 'SALE' already has a USE BEFORE REPORTING section [bad-report]
second-use section. use before reporting sale.
end declaratives.
main section.
  *> CHECK: :[[@LINE+1]]:12: error: 'SALE' is a report group, but a report is needed here [wrong-kind-of-name]
  initiate sale
  *> CHECK: :[[@LINE+1]]:12: error: 'TOWN' is a data item, but a report group is needed here [wrong-kind-of-name]
  generate town
  *> CHECK: :[[@LINE+1]]:12: error: 'TOWN-TOTAL' is not a DETAIL group [bad-report]
  generate town-total
  *> CHECK: :[[@LINE+1]]:3: error: SUPPRESS belongs in a USE BEFORE REPORTING section [bad-report]
  suppress printing
  goback.
