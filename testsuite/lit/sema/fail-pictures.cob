*> Each way in which a PICTURE can be wrong, or at odds with the other clauses of its entry.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. pictures.
data division.
working-storage section.
*> CHECK: :[[@LINE+1]]:17: error: the PICTURE of 'NO-COUNT' is not valid: the count '0' is not a positive integer or the name of one [bad-picture]
01 no-count pic x(0).
*> CHECK: :[[@LINE+1]]:22: error: the PICTURE of 'UNKNOWN-COUNT' is not valid: the count 'MANY' is not a positive integer or the name of one [bad-picture]
01 unknown-count pic x(many).
*> CHECK: :[[@LINE+1]]:20: error: the PICTURE of 'EDITED-SIGN' is not valid: S cannot go with editing symbols; use + or - for the sign [bad-picture]
01 edited-sign pic szz9.
*> CHECK: :[[@LINE+1]]:18: error: the PICTURE of 'TWO-SIGNS' is not valid: it has more than one kind of sign [bad-picture]
01 two-signs pic +99cr.
*> CHECK: :[[@LINE+1]]:21: error: the PICTURE of 'EARLY-CREDIT' is not valid: CR and DB must come last [bad-picture]
01 early-credit pic 9cr9.
*> CHECK: :[[@LINE+1]]:18: error: the PICTURE of 'NO-DIGITS' is not valid: it has no digit positions [bad-picture]
01 no-digits pic +.
*> CHECK: :[[@LINE+1]]:17: error: the PICTURE of 'TWO-WAYS' is not valid: it has more than one way of suppressing zeros [bad-picture]
01 two-ways pic z*9.
*> CHECK: :[[@LINE+1]]:25: error: the PICTURE of 'LATE-SUPPRESSION' is not valid: zero suppression must come before every 9, and before the decimal point if there is a 9 [bad-picture]
01 late-suppression pic 9zz.
*> CHECK: :[[@LINE+1]]:17: error: the PICTURE of 'MIDDLE-P' is not valid: P must be at one end of the digits, with any V beyond it [bad-picture]
01 middle-p pic 9p9.
*> CHECK: :[[@LINE+1]]:14: error: the PICTURE of 'STRAY' is not valid: 'N' cannot go with its other symbols [bad-picture]
01 stray pic 9n.
*> CHECK: :[[@LINE+1]]:23: error: the PICTURE of 'TEXT-AND-POINT' is not valid: A and X can go only with 9, B, 0 and / [bad-picture]
01 text-and-point pic xx.x.
*> CHECK: :[[@LINE+1]]:20: error: the PICTURE of 'LONG-EDITED' is not valid: it is over the limit of 65535 positions [bad-picture]
01 long-edited pic x(70000)b.
*> CHECK: :[[@LINE+1]]:4: error: 'NO-PICTURE' needs a PICTURE, or items below it [bad-picture]
01 no-picture.
*> CHECK: :[[@LINE+1]]:4: error: 'RIGHT-NUMBER' cannot have JUSTIFIED, which is for alphabetic and alphanumeric items [bad-clause]
01 right-number pic 9 justified.
*> CHECK: :[[@LINE+1]]:4: error: 'BLANK-TEXT' cannot have BLANK WHEN ZERO, which is for numeric DISPLAY items with no S [bad-clause]
01 blank-text pic x blank when zero.
*> CHECK: :[[@LINE+1]]:4: error: 'NO-S' cannot have a SIGN clause, which is for numeric DISPLAY items with an S [bad-clause]
01 no-s pic 9 sign leading.
*> CHECK: :[[@LINE+1]]:4: error: 'STRETCHY' cannot have ANY LENGTH, which is for PIC X records of the LINKAGE SECTION [bad-clause]
01 stretchy pic x any length.
01 huge.
   *> CHECK: :[[@LINE+1]]:7: error: 'BLOCK-OF' is over the limit of 2000000000 bytes [limit-exceeded]
   05 block-of pic x(1000000) occurs 1000000.
*> CHECK: :[[@LINE+1]]:4: error: 'RIGHT-GROUP' is a group, so it cannot have JUSTIFIED [bad-clause]
01 right-group justified.
   05 a pic x.
*> CHECK: :[[@LINE+1]]:4: error: 'BLANK-GROUP' is a group, so it cannot have BLANK WHEN ZERO [bad-clause]
01 blank-group blank when zero.
   05 b pic 9.
01 fine pic $$,$$9.99cr blank when zero.
