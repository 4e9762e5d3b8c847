*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. declarations.
environment division. configuration section. special-names.
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-special-name]
    teleprinter is paper.
input-output section. file-control.
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-file]
    select ledger assign "ledger" organization indexed.
data division. file section.
fd ledger record contains 2.
*> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} [-Wrecord-size]
01 ledger-line pic x(3).
working-storage section.
01 sound.
   05 first-half pic xx.
   *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-redefines]
   05 too-big redefines first-half pic xxx.
   *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-occurs]
   05 never pic x occurs -1.
   *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-level]
   50 too-deep pic x.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-picture]
01 two-points pic 9v9v9.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-usage]
01 packed-text pic xx comp-3.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-clause]
01 justified-number pic 9 justified.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [too-many-digits]
01 too-long pic 9(19) comp.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-value]
01 two-values pic 9 value 1 2.
*> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} [-Wvalue-does-not-fit]
01 crowded pic 9 value 12.
*> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} [-Wvalue-class]
01 unquoted pic x value 1.
01 halves. 05 left-half pic x. 05 right-half pic x.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-renames]
66 backwards renames right-half thru left-half.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-constant]
78 varies value left-half.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-parameter]
procedure division using halves.
*> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [duplicate-name]
crowded.
    display two-points packed-text varies.
