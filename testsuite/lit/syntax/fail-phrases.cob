*> Phrases that parse, but that their statement cannot take.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. phrases.
data division.
working-storage section.
01 a pic 9.
01 b pic 9.
01 word pic x(4).
*> CHECK: :[[@LINE+1]]:20: error: COLUMN is for report groups, which follow an RD entry [bad-report]
01 misplaced pic x column 5.
procedure division.
  *> CHECK: :[[@LINE+1]]:26: error: 'NEAREST-EVN' is not a rounding mode; did you mean 'NEAREST-EVEN'? [syntax]
  compute a rounded mode nearest-evn = 1.
  *> CHECK: :[[@LINE+1]]:21: error: only one operand, without ROUNDED, may come before GIVING [syntax]
  subtract 1 from a b giving a.
  *> CHECK: :[[@LINE+1]]:19: error: REMAINDER needs a GIVING phrase with one receiver [syntax]
  divide 2 into a remainder b.
  *> CHECK: :[[@LINE+1]]:31: error: expected a counter, FOR, and then CHARACTERS, ALL or LEADING [syntax]
  inspect word tallying a for first "x".
  *> CHECK: :[[@LINE+1]]:52: error: BEFORE is given twice [duplicate-clause]
  inspect word replacing all "x" by "y" before "a" before "b".
  *> CHECK: :[[@LINE+1]]:19: error: THRU belongs after WHEN [bad-evaluate]
  evaluate a thru b when 1 continue end-evaluate.
  *> CHECK: :[[@LINE+1]]:36: error: SIZE must be 1, 2, 4, 8 or AUTO [syntax]
  call "other" using by value size large a.
  *> CHECK: :[[@LINE+1]]:16: error: expected USING before this argument [syntax]
  call "other" a.
  *> CHECK: :[[@LINE+1]]:37: error: ON OVERFLOW and ON EXCEPTION mean the same here; keep one [duplicate-clause]
  call "other" on overflow continue on exception continue end-call.
  *> CHECK: :[[@LINE+1]]:20: error: expected SECONDS, but found 'MINUTES' [syntax]
  continue after 1 minutes.
  *> CHECK: :[[@LINE+1]]:9: error: expected TRACE, but found 'STEADY' [syntax]
  ready steady.
  *> CHECK: :[[@LINE+1]]:11: error: this number is over the limit of 38 digits [limit-exceeded]
  display 123456789012345678901234567890123456789.
  *> CHECK: :[[@LINE+1]]:8: error: this exponent is over the limit of 308 [limit-exceeded]
  move 1.0e999 to a.
  *> CHECK: :[[@LINE+1]]:8: error: this is not a base-16 number of up to 64 bits [bad-literal]
  move h"1ffffffffffffffff" to a.
  *> CHECK: :[[@LINE+1]]:3: error: USE must come straight after a section header in the DECLARATIVES [bad-control-flow]
  use after error procedure on input.
