*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. faulty.
environment division. input-output section. file-control.
select listing assign "r.txt".
data division. file section.
fd listing reports are r1 r2 r3 r4 r5.
working-storage section.
01 n pic 9.
01 word pic x.
report section.
*> CHECK: :[[@LINE+1]]:{{.*}} error: LAST DETAIL must be from 5 to 20 [bad-report]
rd r1 page 20 first detail 5 last detail 4.
rd r2.
*> CHECK: :[[@LINE+1]]:{{.*}} error: a PAGE-HEADING group needs a PAGE clause
01 type page heading line 1.
rd r3.
*> CHECK: :[[@LINE+1]]:{{.*}} error: 'N' is not in the CONTROL clause of 'R3'
01 type control footing n.
rd r4.
*> CHECK: :[[@LINE+1]]:{{.*}} error: a field with COLUMN needs a LINE clause
01 type detail. 02 column 1 pic 9 source n.
rd r5 control n.
*> CHECK: :[[@LINE+1]]:{{.*}} error: 'WORD' is alphanumeric, but SUM needs a number
01 totals type cf n line plus 1. 02 column 1 pic 9 sum word.
procedure division.
    *> CHECK: :[[@LINE+1]]:{{.*}} error: 'TOTALS' is not a DETAIL group
    generate totals
    *> CHECK: :[[@LINE+1]]:{{.*}} error: 'N' is a data item, but a report is needed
    initiate n
    *> CHECK: :[[@LINE+1]]:{{.*}} error: SUPPRESS belongs in a USE BEFORE REPORTING section
    suppress.
