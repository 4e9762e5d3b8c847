*> Mistakes in level numbers, OCCURS, REDEFINES, RENAMES, constants and VALUE.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. entries.
data division.
working-storage section.
*> CHECK: :[[@LINE+1]]:1: error: a level-88 entry must follow the item that it tests [bad-level]
88 orphan value 1.
01 n pic 9.
   *> CHECK: :[[@LINE+1]]:7: error: a level-88 entry has a VALUE clause and no other [bad-clause]
   88 no-value.
01 rec.
   05 a pic x.
   *> CHECK: :[[@LINE+1]]:7: error: only an item of level 01 or 77 can be EXTERNAL, GLOBAL, BASED or a TYPEDEF [bad-clause]
   05 shared pic x external.
   05 b pic x.
   *> CHECK: :[[@LINE+1]]:7: error: 'LONGER' takes 2 bytes, but 'B', which it redefines, has only 1 [bad-redefines]
   05 longer redefines b pic xx.
   *> CHECK: :[[@LINE+1]]:22: error: an item can redefine only the one just before it at the same level, and that is not 'A' [bad-redefines]
   05 late redefines a pic x.
   *> CHECK: :[[@LINE+1]]:41: error: the key 'N' is not part of 'CELL' [bad-occurs]
   05 cell pic x occurs 3 ascending key n.
   *> CHECK: :[[@LINE+2]]:4: error: RENAMES needs level 66 [bad-renames]
   *> CHECK: :[[@LINE+1]]:7: error: 'ALIAS' needs a PICTURE, or items below it [bad-picture]
   05 alias renames a.
*> CHECK: :[[@LINE+1]]:20: error: 'N' is not in the record 'REC' [bad-renames]
66 outside renames n.
*> CHECK: :[[@LINE+1]]:21: error: 'CELL' is in a table, and cannot be renamed [bad-renames]
66 in-table renames cell.
*> CHECK: :[[@LINE+1]]:29: error: 'A' must come after 'B' [bad-renames]
66 backwards renames b thru a.
*> CHECK: :[[@LINE+1]]:1: error: a level-66 entry follows a record, and has a RENAMES clause [bad-renames]
66 nothing-renamed.
66 fine renames a thru b.
77 alone pic x.
   *> CHECK: :[[@LINE+1]]:4: error: a level-5 item must be inside a level-01 record [bad-level]
   05 inside pic x.
*> CHECK: :[[@LINE+1]]:1: error: an EXTERNAL item needs a name and storage in the WORKING-STORAGE SECTION [bad-clause]
01 pic x external.
01 tables.
   *> CHECK: :[[@LINE+1]]:22: error: 'TOO-MANY' must occur from 1 to 2000000000 times [bad-occurs]
   05 too-many pic x occurs 3000000000.
   *> CHECK: :[[@LINE+1]]:25: error: 'UPSIDE-DOWN' has a least number of occurrences that is negative or above the greatest [bad-occurs]
   05 upside-down pic x occurs 5 to 2 depending on n.
01 endless.
   *> CHECK: :[[@LINE+1]]:15: error: 'E' is UNBOUNDED, and so needs DEPENDING ON [bad-occurs]
   05 e pic x occurs unbounded.
01 not-last.
   *> CHECK: :[[@LINE+1]]:7: error: 'F' has OCCURS DEPENDING, so it must end its record [bad-occurs]
   05 f pic x occurs 1 to 5 depending on n.
   05 g pic x.
01 nested.
   05 row occurs 2.
      *> CHECK: :[[@LINE+1]]:10: error: 'H' cannot have OCCURS DEPENDING, because it is inside the table 'ROW' [bad-occurs]
      10 h pic x occurs 1 to 5 depending on n.
*> CHECK: :[[@LINE+1]]:4: error: a constant needs exactly one value [bad-constant]
78 two-values value 1 2.
*> CHECK: :[[@LINE+1]]:19: error: a constant expression works on integers of up to 18 digits, and cannot divide by zero [bad-constant]
78 infinite value 1 / 0.
*> CHECK: :[[@LINE+1]]:17: error: 'N' is not a constant; a literal or a level-78 name is needed here [bad-constant]
78 varies value n.
78 half value 0.5.
01 fractional.
   *> CHECK: :[[@LINE+1]]:22: error: an integer of up to 18 digits is needed here [bad-constant]
   05 i pic x occurs half.
*> CHECK: :[[@LINE+1]]:24: error: the VALUE of a pointer can only be NULL [bad-value]
01 place pointer value 5.
*> CHECK: :[[@LINE+1]]:23: error: 'LISTED' can have only one value; a list or range needs level 88 [bad-value]
01 listed pic 9 value 1 thru 3.
*> CHECK: :[[@LINE+1]]:31: warning: 'NUMBER-AS-TEXT' is alphanumeric, so its VALUE should be in quotes [-Wvalue-class]
01 number-as-text pic x value 1.
*> CHECK: :[[@LINE+1]]:31: warning: 'TEXT-AS-NUMBER' is numeric, so its VALUE should be a number [-Wvalue-class]
01 text-as-number pic 9 value "1".
*> CHECK: :[[@LINE+1]]:29: warning: this VALUE does not fit 'UNSIGNED-ONE': it is negative, and the item has no sign [-Wvalue-does-not-fit]
01 unsigned-one pic 9 value -1.
*> CHECK: :[[@LINE+1]]:23: warning: this VALUE does not fit 'NARROW': its first digits are lost [-Wvalue-does-not-fit]
01 narrow pic 9 value 12.
*> CHECK: :[[@LINE+1]]:23: warning: this VALUE does not fit 'COARSE': its last digits are lost [-Wvalue-does-not-fit]
01 coarse pic 9 value 1.5.
*> CHECK: :[[@LINE+1]]:27: warning: this VALUE does not fit 'SHORT-TEXT': it has 2 characters, and there is room for 1 [-Wvalue-does-not-fit]
01 short-text pic x value "ab".
linkage section.
01 stretchy pic x any length.
*> CHECK: :[[@LINE+1]]:19: error: the length of 'STRETCHY' is not constant [bad-constant]
78 its-size value length of stretchy.
