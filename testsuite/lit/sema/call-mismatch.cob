*> A CALL of a program in the same file is compared with that program's USING.
*> RUN: %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. caller.
data division.
working-storage section.
01 n pic 9.
01 packed pic 9(3) comp-3.
01 word pic x(4).
procedure division.
  call "callee" using word n
  *> CHECK: :[[@LINE+1]]:8: warning: 'callee' takes 2 arguments, but this CALL passes 3 [-Wcall-mismatch]
  call "callee" using word n n
  *> CHECK: :[[@LINE+1]]:8: warning: 'callee' takes 2 arguments, but this CALL passes 1 [-Wcall-mismatch]
  call "callee" using word
  *> CHECK: :[[@LINE+2]]:23: warning: 'N' does not match its parameter: 'callee' takes 4 bytes, and this has 1 [-Wcall-mismatch]
  *> CHECK: :[[@LINE+1]]:25: warning: 'PACKED' does not match its parameter: 'callee' takes a number with another PICTURE or USAGE [-Wcall-mismatch]
  call "callee" using n packed
  *> CHECK: :[[@LINE+1]]:37: warning: 'N' does not match its parameter: 'callee' takes it BY REFERENCE [-Wcall-mismatch]
  call "callee" using word by value n
  goback.
end program caller.

program-id. callee.
data division.
linkage section.
01 word pic x(4).
01 digit pic 9.
procedure division using word digit.
  display word digit
  goback.
end program callee.
