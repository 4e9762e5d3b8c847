*> LINAGE divides a file into pages, counts their lines, and signals the footing area.
*> RUN: %expect %s
program-id. paging.
environment division.
input-output section.
file-control.
  select printout assign to "printout" line sequential.
  select reread assign to "printout" line sequential.
data division.
file section.
fd printout linage is body-lines lines with footing at 3 lines at top 1 lines at bottom 2.
01 print-line pic x(6).
fd reread.
01 seen pic x(6).
working-storage section.
01 body-lines pic 9 value 4.
01 n pic 9.
01 counted pic 99.
procedure division.
  open output printout
  perform varying n from 1 by 1 until n > 5
    write print-line from n before advancing 1 line
      at end-of-page move linage-counter to counted display "end of page at " counted
      not at end-of-page move linage-counter to counted display "room at " counted
    end-write
  end-perform
  close printout
  goback.

*> => room at 02
*> => end of page at 03
*> => end of page at 04
*> => end of page at 01
*> => room at 02
