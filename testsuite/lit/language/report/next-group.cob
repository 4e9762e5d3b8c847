*> NEXT PAGE, and a NEXT GROUP line that has already gone by and so waits for the next page.
*> RUN: rm -rf %t && mkdir %t && cd %t && %minicob %s -o run && ./run
*> RUN: grep -n . pages.txt | FileCheck %s --match-full-lines
program-id. paging.
environment division. input-output section. file-control.
select listing assign "pages.txt" line sequential.
data division. file section.
fd listing report is pages.
report section.
rd pages page limit 10 lines first detail 2.
01 type rh line 5 next group next page. 02 column 1 value "title".
01 fixed type de line 6 next group 4. 02 column 1 value "fixed".
01 loose type de line plus 3. 02 column 1 value "loose".
01 fresh type de line 3 on next page. 02 column 1 value "fresh".
01 type rf line 2 next page. 02 column 1 pic 9 source page-counter.
procedure division.
    open output listing initiate pages
    generate fixed generate loose generate loose generate fresh
    terminate pages close listing.

*> CHECK:      5:title
*> CHECK-NEXT: 16:fixed
*> CHECK-NEXT: 25:loose
*> CHECK-NEXT: 28:loose
*> CHECK-NEXT: 33:fresh
*> CHECK-NEXT: 42:5
