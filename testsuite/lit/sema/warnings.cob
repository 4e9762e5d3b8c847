*> RUN: %minicob -fsyntax-only %s 2>&1 | %check-messages %s
*> RUN: %minicob -fsyntax-only -Wall %s 2>&1 | %check-messages %s --check-prefixes=CHECK,ALL
*> RUN: %minicob -fsyntax-only -Wno-impossible-comparison -Wno-misleading-period \
*> RUN:   -Wno-call-mismatch -Wno-literal-does-not-fit %s 2>&1 | count 0
program-id. caller. data division. working-storage section.
01 small pic 99.
01 large pic 9(4).
01 word pic xx.
*> ALL: :[[@LINE+1]]:{{.*}} warning: 'SPARE' is never used [-Wunused-name]
01 spare pic x.
procedure division.
first-part.
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} its first digits are lost [-Wliteral-does-not-fit]
    move 100 to small
    *> ALL: :[[@LINE+1]]:{{.*}} warning: {{.*}} may be lost [-Wmove-truncates]
    move large to small
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} 'SMALL' has too few digits [-Wimpossible-comparison]
    perform varying small from 1 by 1 until small > 99 continue end-perform
    if small >= 99 or 98 < small or word = "ab  " continue end-if
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} 'SMALL' has no sign
    if small = -1 continue end-if
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} 'WORD' is shorter than the literal
    if word = "yes" continue end-if
    if small = 1
        *> CHECK: :[[@LINE+1]]:{{.*}} warning: this period ends the IF, {{.*}} [-Wmisleading-period]
        display "one".
        display "always".
    call "callee" using large
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: 'callee' takes 1 argument, but this CALL passes 2 [-Wcall-mismatch]
    call "callee" using large small
    *> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} takes 4 bytes, and this has 2
    call "callee" using small
    stop run
    *> ALL: :[[@LINE+1]]:{{.*}} warning: this statement can never run [-Wunreachable]
    display "late".
*> ALL: :[[@LINE+1]]:{{.*}} warning: nothing performs 'ORPHAN'
orphan.
    display "alone".
end program caller.
program-id. callee. data division. linkage section.
01 given pic 9(4).
procedure division using given.
    display given.
end program callee.
