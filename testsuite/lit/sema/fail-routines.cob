*> A library routine would read an argument that is not there.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. routines. data division. working-storage section.
01 bits pic x.
procedure division.
    call "CBL_AND" using bits bits 1
    *> CHECK: :[[@LINE+1]]:10: error: this routine takes 3 arguments, but has 1 [bad-arguments]
    call "CBL_AND" using bits.
