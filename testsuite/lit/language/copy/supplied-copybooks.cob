*> Copybooks that come with the compiler.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. SUPPLIED-COPYBOOKS.
DATA DIVISION.
WORKING-STORAGE SECTION.
COPY screenio.
COPY "sqlca.cpy".
PROCEDURE DIVISION.
    DISPLAY COB-COLOR-GREEN " " COB-COLOR-WHITE " " COB-SCR-F1 " " COB-SCR-ESC
    *> CHECK:2 7 1001 2005
    MOVE 100 TO SQLCODE
    DISPLAY SQLCODE
    *> CHECK-NEXT:+0000000100
    *> CHECK-NOT:{{.+}}
    GOBACK.
