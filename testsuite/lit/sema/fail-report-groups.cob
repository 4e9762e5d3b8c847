*> Mistakes in an RD and its groups. A report gets one message, so each mistake has its own.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. report-groups.
environment division.
input-output section.
file-control. select printout assign to "printout".
data division.
file section.
fd printout reports are r1 r2 r3 r4 r5 r6 r7 r8 r9 r10 r11 r12
   r13 r14 r15 r16 r17 r18 r19 r20 r21 r22 r23.
working-storage section.
01 town pic x.
01 street pic x.
01 amount pic 9.
01 list-of-days.
   05 one-day pic x occurs 1 to 7 depending on amount.
report section.

*> CHECK: :[[@LINE+1]]:18: error: PAGE LIMIT must be from 1 to 9999 [bad-report]
rd r1 page limit 0.
01 type detail line plus 1.

*> CHECK: :[[@LINE+1]]:21: error: 'TOWN' is already a control [bad-report]
rd r2 controls town town.
01 type detail line plus 1.

*> CHECK: :[[@LINE+1]]:15: error: the control 'LIST-OF-DAYS' must have a fixed size [bad-report]
rd r3 control list-of-days.
01 type detail line plus 1.

rd r4 control town.
*> CHECK: :[[@LINE+1]]:25: error: 'AMOUNT' is not in the CONTROL clause of 'R4' [bad-report]
01 type control footing amount line plus 1.

rd r5.
*> CHECK: :[[@LINE+1]]:16: error: NEXT PAGE needs a PAGE clause in the RD of 'R5' [bad-report]
01 type detail line next page.

rd r6.
*> CHECK: :[[@LINE+1]]:1: error: a report group needs a TYPE clause, such as TYPE DETAIL [bad-report]
01 line plus 1.

rd r7 controls town street.
*> CHECK: :[[@LINE+1]]:1: error: this group must name its control, or FINAL [bad-report]
01 type control footing line plus 1.

rd r8.
01 type report heading line plus 1.
*> CHECK: :[[@LINE+1]]:1: error: 'R8' already has this REPORT-HEADING group [bad-report]
01 type report heading line plus 1.

rd r9.
*> CHECK: :[[@LINE+1]]:1: error: a PAGE-HEADING group needs a PAGE clause in the RD of 'R9' [bad-report]
01 type page heading line plus 1.

rd r10 page 20.
*> CHECK: :[[@LINE+1]]:22: error: only the first LINE of a body group or a report footing can say NEXT PAGE [bad-report]
01 type page heading line 1 on next page.

rd r11 page 20.
01 type detail.
   05 line 5.
   *> CHECK: :[[@LINE+1]]:7: error: the lines of a group must go down the page, but line 5 came before [bad-report]
   05 line 3.

rd r12 page 20.
*> CHECK: :[[@LINE+1]]:21: error: LINE must be from 1 to 20 [bad-report]
01 type detail line 21.

rd r13.
*> CHECK: :[[@LINE+1]]:1: error: a report group starts at level 01, and goes on with 02 to 49 [bad-report]
05 line plus 1.

rd r14.
01 type detail.
   *> CHECK: :[[@LINE+1]]:4: error: TYPE and NEXT GROUP belong at level 01 [bad-report]
   05 line plus 1 next group plus 1.

rd r15.
01 type detail line plus 1.
   *> CHECK: :[[@LINE+1]]:4: error: a report entry is USAGE DISPLAY, and has no storage to share or redefine [bad-report]
   05 column 1 pic 9 comp source amount.

rd r16.
*> CHECK: :[[@LINE+1]]:1: error: this entry has others inside it, so it cannot be a printed field too [bad-report]
01 type detail line plus 1 pic x.
   05 column 1 pic x source town.

rd r17.
01 type detail line plus 1.
   *> CHECK: :[[@LINE+1]]:4: error: a field takes only one of SOURCE, SUM and VALUE [bad-report]
   05 column 1 pic x source town value "a".

rd r18 control town.
01 type control footing town line plus 1.
   *> CHECK: :[[@LINE+1]]:4: error: RESET needs a SUM clause [bad-report]
   05 column 1 pic 9 source amount reset on town.

rd r19 controls town street.
01 type control footing town line plus 1.
   *> CHECK: :[[@LINE+1]]:4: error: RESET must name a control no lower than that of its own group [bad-report]
   05 column 1 pic 9 sum amount reset on street.

rd r20.
01 type report heading line plus 1.
   *> CHECK: :[[@LINE+1]]:4: error: GROUP INDICATE is for DETAIL groups [bad-report]
   05 column 1 pic x source town group indicate.

rd r21.
01 type detail.
   *> CHECK: :[[@LINE+1]]:7: error: a field with COLUMN needs a LINE clause before it [bad-report]
   05 column 1 pic x source town.

rd r22.
01 type detail line plus 1.
   *> CHECK: :[[@LINE+1]]:7: error: this field ends past the limit of 9999 columns [bad-report]
   05 column 9999 pic xx source town.

rd r23 page 20.
01 type detail.
   05 line 19.
   *> CHECK: :[[@LINE+1]]:7: error: this line is past the PAGE LIMIT of 20 [bad-report]
   05 line plus 2.
