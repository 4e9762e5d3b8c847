*> RUN: not %minicob -fsyntax-only -Wall %s 2>&1 | %check-messages %s
program-id. statements.
environment division. input-output section. file-control.
    select log assign "log".
data division. file section.
fd log. 01 log-line pic x(9).
working-storage section.
01 price pic 99v9.
01 digit pic 9.
01 week. 05 hours pic 9 occurs 7.
01 other-group. 05 minutes pic 9.
procedure division.
begin.
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-move]
    move price to log-line
    move price to week
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} [-Wmove-truncates]
    move price to digit
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} [-Wcorresponding-items]
    move corresponding week to other-group
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-evaluate]
    evaluate digit also price when 1 continue end-evaluate
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-search]
    search hours when hours (1) = 0 continue end-search
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-file-operation]
    write log
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-file-operation]
    start log
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-control-flow]
    exit perform
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-control-flow]
    alter begin to begin
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [undefined-name]
    perform begun.
