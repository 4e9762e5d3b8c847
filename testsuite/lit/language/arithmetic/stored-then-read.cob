*> In a loop, a number that was just stored is used again, unless something may have changed it.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
identification division.
program-id. reuse.
data division.
working-storage section.
01 work-area.
   05 amount pic 9(4).
   05 filler redefines amount.
      10 high-part pic 99.
      10 filler pic 99.
   05 filler redefines amount.
      10 digit pic 9 occurs 4.
01 seen.
   05 saw pic 9(4)b occurs 12.
01 n pic 9.
01 nil pic 9 value 0.
linkage section.
01 alias pic 9(4).
procedure division.
    set address of alias to address of amount
    perform varying n from 1 by 1 until n > 2
        compute amount = 0 - 12340 - n                            move amount to saw (1)
        compute amount = n  move 77 to high-part                  move amount to saw (2)
        compute amount = n  move 5 to digit (n)                   move amount to saw (3)
        compute amount = n  move "0808" to work-area              move amount to saw (4)
        compute amount = n  move all "3" to work-area             move amount to saw (5)
        compute amount = n  move 44 to alias                      move amount to saw (6)
        compute amount = n  call "double-it" using amount         move amount to saw (7)
        compute amount = n  perform add-ten                       move amount to saw (8)
        compute amount = n  inspect work-area converting "0" to "6"
                                                                  move amount to saw (9)
        compute amount = n  if n = 1 move 99 to amount end-if     move amount to saw (10)
        compute amount = n  compute amount = 5 / nil              move amount to saw (11)
        compute amount = n
        perform 3 times compute amount = amount * 2 end-perform   move amount to saw (12)
        display seen
    end-perform
    stop run.
*> CHECK: 2341 7701 5001 0808 3333 0044 0002 0011 6661 0099 0001 0008
*> CHECK-NEXT: 2342 7702 0502 0808 3333 0044 0004 0012 6662 0002 0002 0016
add-ten.
    add 10 to amount.

identification division.
program-id. double-it.
data division.
linkage section.
01 given pic 9(4).
procedure division using given.
    add given to given
    goback.
end program double-it.
end program reuse.
