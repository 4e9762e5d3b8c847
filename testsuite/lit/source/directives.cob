*> RUN: %minicob --emit=ast -D LEVEL=2 %s 2>&1 | %check-messages %s
*> RUN: not %minicob -fsyntax-only -w -D BROKEN %s 2>&1 | %check-messages %s --check-prefix=FAIL
>>DEFINE CONSTANT GREETING AS "hello"
*> CHECK: :[[@LINE+1]]:1: warning: {{.*}} [-Wunknown-directive]
>>SPARKLE
program-id. chosen.
procedure division.
>>IF LEVEL > 2
    display "high
>>ELIF LEVEL = 2
    *> CHECK: DISPLAY "two", "hello"
    display "two" greeting
>>ELSE
    display "low"
>>END-IF
    *> CHECK-NOT: DISPLAY
>>D display "only when debugging"
>>IF BROKEN IS DEFINED
    *> FAIL: :[[@LINE+1]]:1: error: {{.*}} [bad-directive]
>>DEFINE NOTHING-HERE
>>END-IF
    goback.
