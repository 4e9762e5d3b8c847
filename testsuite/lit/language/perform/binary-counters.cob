*> GnuCOBOL lets PERFORM VARYING take a binary item past its PICTURE, and loops rely on that to end.
*> RUN: %minicob -O0 --run %s | FileCheck %s
*> RUN: %minicob -O2 --run %s | FileCheck %s
*> RUN: %minicob -O2 --dialect=mf --run %s | FileCheck --check-prefix=STANDARD %s
program-id. counters.
data division. working-storage section.
01 small  pic 99 comp.
01 below  pic s9(4) comp.
01 scaled pic 9v9 comp.
01 zoned  pic 99.
01 phrase pic x(5) value "a a a".
01 part   pic x.
01 turns  pic 9(5).
01 shown  pic -(5)9.9.
procedure division.
    perform varying small from 1 by 1 until small > 99 or turns = 150
        add 1 to turns
    end-perform
    compute shown = small
    display turns shown
*> CHECK: 00099 100.0
*> STANDARD: 00150 51.0
    add 1 to small
    display small
*> CHECK-NEXT: 01
    perform varying below from -9990 by -5 until below < -9999 or > -9000
        continue
    end-perform
    compute shown = below
    display shown
*> CHECK-NEXT: -10000.0
    perform varying scaled from 9 by 0.5 until scaled > 9.9 or < 9
        continue
    end-perform
    compute shown = scaled
    display shown
*> CHECK-NEXT: 10.0
    perform varying small from 1 by -1 until small > 1 or turns > 200
        add 1 to turns
    end-perform
    compute shown = small
    display shown
*> CHECK-NEXT: 255.0
    move 98 to small
    inspect phrase tallying small for all "a"
    unstring phrase delimited by space into part part tallying in small
    compute shown = small
    display shown
*> CHECK-NEXT: 103.0
    perform varying zoned from 98 by 1 until zoned < 98
        continue
    end-perform
    display zoned.
*> CHECK-NEXT: 00
