*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. operands. data division. working-storage section.
01 home. 05 town pic x(5).
01 work. 05 town pic x(5).
01 price pic 9v9. 88 free-of-charge value 0.
01 week. 05 hours pic 9 occurs 7.
01 place pointer.
procedure division.
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [undefined-name]
    display prise
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [ambiguous-name]
    display town
    display town of home
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [wrong-kind-of-name]
    display free-of-charge
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [subscript-count]
    display hours
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [out-of-range]
    display hours (8)
    display hours (7) week (7:1)
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [out-of-range]
    display week (7:2)
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [non-integer-operand]
    display hours (price)
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [non-numeric-operand]
    add 1 to home
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-receiver]
    move 1 to 2
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-arguments]
    display function mod (1)
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-operand]
    inspect home replacing all "ab" by "c"
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-condition]
    if price continue end-if
    *> CHECK: :[[@LINE+1]]:{{.*}} error: {{.*}} [bad-comparison]
    if place = home continue end-if
    goback.
