*> Control breaks, sums and page breaks. The file is shown with its line numbers.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o slow && ./slow && grep -n . sales.txt | FileCheck %s --match-full-lines
*> RUN: %minicob -O2 %s -o fast && ./fast && grep -n . sales.txt | FileCheck %s --match-full-lines
program-id. breaks.
environment division. input-output section. file-control.
select listing assign "sales.txt" line sequential.
data division. file section.
fd listing report is sales.
working-storage section.
01 region pic 9.
01 amount pic 99.
report section.
rd sales controls final region page 16 heading 1 first detail 4 last detail 11 footing 13.
01 type rh line 1. 02 column 1 value "SALES".
01 type ph line plus 1. 02 column 1 value "PAGE". 02 column plus 2 pic 9 source page-counter.
01 type ch region line plus 1. 02 column 1 value "REGION".
01 sale type detail line plus 1.
   02 column 1 pic x value "*" group indicate.
   02 column 3 pic z9 source amount.
   02 column 7 pic 99 source line-counter.
01 type cf region line plus 2 next group plus 1.
   02 column 1 pic 9 source region.
   02 subtotal column 3 pic 99 sum amount.
   02 running column 6 pic 99 sum amount reset on final.
   02 column 9 pic 999 sum subtotal running.
01 type cf final line plus 1. 02 column 1 value "ALL". 02 column 5 pic 999 sum subtotal.
01 type pf line 15. 02 column 1 value "FOOT".
01 type rf line 16. 02 column 1 value "END".
procedure division.
    open output listing
    initiate sales
    perform varying amount from 1 by 1 until amount > 7
        compute region = amount / 3
        generate sale
    end-perform
    terminate sales
    close listing.

*> CHECK:      1:SALES
*> CHECK-NEXT: 2:PAGE 1
*> CHECK-NEXT: 4:REGION
*> CHECK-NEXT: 5:*  1  05
*> CHECK-NEXT: 6:   2  06
*> CHECK-NEXT: 8:0 03 03 006
*> CHECK-NEXT: 10:REGION
*> CHECK-NEXT: 11:*  3  11
*> CHECK-NEXT: 15:FOOT
*> CHECK-NEXT: 17:PAGE 2
*> CHECK-NEXT: 20:*  4  04
*> CHECK-NEXT: 21:   5  05
*> CHECK-NEXT: 23:1 12 15 027
*> CHECK-NEXT: 25:REGION
*> CHECK-NEXT: 26:*  6  10
*> CHECK-NEXT: 27:   7  11
*> CHECK-NEXT: 29:2 13 28 041
*> CHECK-NEXT: 31:FOOT
*> CHECK-NEXT: 33:PAGE 3
*> CHECK-NEXT: 36:ALL 028
*> CHECK-NEXT: 47:FOOT
*> CHECK-NEXT: 48:END
