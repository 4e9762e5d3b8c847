*> SOURCE_DATE_EPOCH sets both the register and the function, so builds can be reproduced.
*> RUN: env TZ=UTC SOURCE_DATE_EPOCH=1000000000 %minicob --run %s | FileCheck %s
program-id. stamp.
procedure division.
    display when-compiled
*> CHECK: 09/09/0101.46.40
    display function when-compiled.
*> CHECK-NEXT: 2001090901464000+0000
