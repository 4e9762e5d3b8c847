*> Operands that MOVE, SET, INITIALIZE, UNSTRING, ACCEPT, DISPLAY and CORRESPONDING cannot take.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. data-statements.
data division.
working-storage section.
01 n pic 9.
   88 is-one value 1.
01 word pic x(4).
01 letters pic a(4).
01 place pointer.
01 this-year. 05 sales pic 9.
01 last-year. 05 costs pic 9.
procedure division.
  *> CHECK: :[[@LINE+1]]:8: error: 'N' is numeric, and cannot be moved to 'LETTERS', which is alphabetic [bad-move]
  move n to letters
  *> CHECK: :[[@LINE+1]]:8: error: 'PLACE' is a pointer, and cannot be moved to 'WORD', which is alphanumeric [bad-move]
  move place to word
  *> CHECK: :[[@LINE+1]]:8: warning: '12' does not fit 'N': its first digits are lost [-Wliteral-does-not-fit]
  move 12 to n
  *> CHECK: :[[@LINE+1]]:22: error: 'N' is numeric, but CORRESPONDING needs a group [bad-operand]
  move corresponding n to this-year
  *> CHECK: :[[@LINE+1]]:35: warning: no items of 'LAST-YEAR' and 'THIS-YEAR' correspond [-Wcorresponding-items]
  move corresponding last-year to this-year
  *> CHECK: :[[@LINE+1]]:3: error: ADD CORRESPONDING takes two groups, and no GIVING [bad-operand]
  add corresponding this-year to this-year giving n
  *> CHECK: :[[@LINE+1]]:7: error: 'WORD' is alphanumeric, but SET needs an index, a number or a pointer; use MOVE [bad-receiver]
  set word to 1
  *> CHECK: :[[@LINE+1]]:16: error: 'N' is numeric, but SET of a pointer needs an address [bad-operand]
  set place to n
  *> CHECK: :[[@LINE+1]]:18: error: SET cannot change the address of 'WORD', which is not a BASED or LINKAGE item of level 01 or 77 [bad-receiver]
  set address of word to place
  *> CHECK: :[[@LINE+1]]:7: error: 'N' is a data item, but a mnemonic name is needed here [wrong-kind-of-name]
  set n to on
  *> CHECK: :[[@LINE+1]]:7: error: 'IS-ONE' has no value that makes it false [bad-receiver]
  set is-one to false
  *> CHECK: :[[@LINE+1]]:12: error: ALLOCATE cannot change the address of 'WORD', which is not a BASED or LINKAGE item of level 01 or 77 [bad-receiver]
  allocate word
  *> CHECK: :[[@LINE+1]]:3: error: ALLOCATE ... CHARACTERS needs RETURNING and a pointer [bad-operand]
  allocate 10 characters
  *> CHECK: :[[@LINE+1]]:8: error: 'N' is numeric, but FREE needs a pointer [bad-receiver]
  free n
  *> CHECK: :[[@LINE+1]]:45: error: 'PLACE' is a pointer, but REPLACING needs text or a number [bad-operand]
  initialize this-year replacing numeric by place
  *> CHECK: :[[@LINE+1]]:22: error: 'PLACE' is a pointer, but UNSTRING needs text or a number [bad-receiver]
  unstring word into place
  *> CHECK: :[[@LINE+1]]:10: error: 'PLACE' is a pointer, but ACCEPT needs text or a number [bad-receiver]
  accept place
  *> CHECK: :[[@LINE+1]]:20: error: 'SYSINN' is not a device to ACCEPT from; did you mean 'SYSIN'? [wrong-kind-of-name]
  accept word from sysinn
  *> CHECK: :[[@LINE+1]]:3: error: ACCEPT OMITTED only waits for a line, and takes no FROM [bad-receiver]
  accept omitted from date
  *> CHECK: :[[@LINE+1]]:21: error: 'SYSOT' is not a device to DISPLAY upon; did you mean 'SYSOUT'? [wrong-kind-of-name]
  display word upon sysot
  *> CHECK: :[[@LINE+1]]:3: error: DISPLAY UPON ENVIRONMENT-NAME takes one value [bad-operand]
  display word n upon environment-name
  goback.
