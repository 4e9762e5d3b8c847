*> Each mistake gives one message, and does not hide the next.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. slips. data division.
*> CHECK: :[[@LINE+1]]:{{.*}} error: expected SECTION, but found 'SECTOIN'
working-storage sectoin.
01 n pic 9.
*> CHECK: :[[@LINE+1]]:{{.*}} error: 'TIMES' does not belong in this entry
01 list. 02 cell pic 9 occurs 3 times times indexed by slot.
procedure division.
first-part.
    set slot to 1
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} found 'IFF'; did you mean 'IF'?
    iff n = 1
        perform second-part
    end-if.
    perform 3 times
        add 1 to n
    *> CHECK: :[[@LINE+1]]:{{.*}} error: END-PERFORM is missing before 'DISPLAY'
    display n
    display n.
    *> CHECK: :[[@LINE+1]]:{{.*}} error: 'UNHEARD-OF' is not defined
    display unheard-of
    *> CHECK: :[[@LINE+1]]:{{.*}} error: a period is missing after 'N'
    display n
second-part.
    perform 2 times
        display n
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} did you mean 'END-PERFORM'?
    end-perfrom.
