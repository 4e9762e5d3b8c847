*> RUN: %minicob --emit=layout --dialect=ms2 %s 2>&1 | %check-messages %s
program-id. sizes. data division. working-storage section.
01 fits pic s9(5) comp-0.
*> CHECK: :[[@LINE+1]]:{{.*}} warning: {{.*}} [-Wusage-changed]
01 too-long pic s9(6) comp-0.
*> CHECK: FITS 0 2 binary
*> CHECK: TOO-LONG 0 6 zoned
