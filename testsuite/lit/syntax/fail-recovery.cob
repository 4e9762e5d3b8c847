*> Each mistake gives one message, and checking goes on.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
*> CHECK: :[[@LINE+1]]:20: warning: {{.*}} [-Wassumed-period]
program-id. recover
data division. working-storage section.
*> CHECK: :[[@LINE+1]]:11: error: a period is missing {{.*}} [missing-period]
01 a pic 9
*> CHECK: :[[@LINE+1]]:4: error: 'COUNT' is a reserved word{{.*}} [reserved-word]
01 count pic 9.
*> CHECK: :[[@LINE+1]]:12: error: {{.*}} [duplicate-clause]
01 b pic 9 pic 99.
*> CHECK: :[[@LINE+1]]:12: error: 'VALU' does not belong in this entry [syntax]
01 c pic 9 valu 1.
procedure division.
    add 1 to count c
    *> CHECK: :[[@LINE+1]]:11: error: expected {{.*}} after '>' [syntax]
    if a >
        *> CHECK: :[[@LINE+1]]:17: error: 'D' is not defined [undefined-name]
        display d
    else
        *> CHECK: :[[@LINE+1]]:17: error: {{.*}} [bad-literal]
        display x"1".
    *> CHECK: :[[@LINE+2]]:5: error: this END-IF has no IF to end [unmatched-phrase]
    *> CHECK: :[[@LINE-2]]:21: note: this period ended the IF
    end-if.
    *> CHECK: :[[@LINE+1]]:5: error: {{.*}}did you mean 'DISPLAY'? [syntax]
    dispaly a.
    *> CHECK: :[[@LINE+1]]:10: error: {{.*}} [bad-character]
    if a != 1 continue.
    *> CHECK: :[[@LINE+1]]:29: error: END-PERFORM is missing {{.*}} [missing-terminator]
    perform 2 times continue.
*> CHECK: :[[@LINE+1]]:13: error: {{.*}} [unmatched-end-program]
end program another.
