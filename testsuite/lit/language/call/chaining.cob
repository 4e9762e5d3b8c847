*> PROCEDURE DIVISION CHAINING takes the program's arguments.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o main
*> RUN: ./main north 42 | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 %s -o main
*> RUN: ./main north 42 | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. CHAINED.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 REGION PIC X(8).
01 AMOUNT PIC X(4).
01 ABSENT-ONE PIC X(7) VALUE "default".
PROCEDURE DIVISION CHAINING REGION AMOUNT ABSENT-ONE.
    DISPLAY "<" REGION "><" AMOUNT "><" ABSENT-ONE ">"
    *> CHECK:<north   ><42  ><default>
    *> CHECK-NOT:{{.+}}
    STOP RUN.
