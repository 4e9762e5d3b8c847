*> Which items become native integers, and why the others do not.
*> RUN: %minicob --emit=core %s | FileCheck %s
*> RUN: %minicob --remarks -c %s -o %t.o 2>&1 | FileCheck --check-prefix=REMARK %s
*> RUN: %minicob -O0 --emit=core %s | FileCheck --check-prefix=O0 %s
program-id. storage.
data division.
working-storage section.
01 totals.
*> CHECK-DAG: item UNSEEN: packed s5, 0..99999, native{{$}}
*> O0: item UNSEEN: packed s5, -166665..166665, bytes, as -O0
   05 unseen pic s9(5) comp-3.
*> CHECK-DAG: item RATE: packed s3 scale 3, 0.125..0.125, native{{$}}
   05 rate pic sv999 comp-3 value .125.
01 printed.
*> CHECK-DAG: item SHOWN: {{.*}} native and bytes, as it overlaps PRINTED, which is read at line
*> REMARK: :[[@LINE+1]]:7: remark: 'SHOWN' keeps its bytes up to date
   05 shown pic 999.
*> CHECK-DAG: item ALIASED: {{.*}} bytes, as it overlaps LETTERS, which is written at line
*> REMARK: :[[@LINE+1]]:4: remark: 'ALIASED' stays in its bytes
01 aliased pic 999.
01 letters redefines aliased pic xxx.
*> CHECK-DAG: item PASSED: {{.*}} bytes, as an address in its record is passed on at line
01 passed pic 999.
procedure division.
    perform 10 times
        add 1 to unseen shown aliased passed
    end-perform
    move "123" to letters
    call "other" using passed
    display unseen rate printed aliased.
