*> REPLACE LEADING and TRAILING change part of a word.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 -I %S/Inputs %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 -I %S/Inputs %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. REPLACING-PARTS.
DATA DIVISION.
WORKING-STORAGE SECTION.
COPY "address.cpy" REPLACING LEADING ==ANY== BY ==HOME==.
COPY "address.cpy" REPLACING TRAILING ==-TOWN== BY ==-CITY==.
REPLACE LEADING ==OLD-== BY ==HOME-==.
PROCEDURE DIVISION.
    MOVE "Bath" TO HOME-TOWN
    DISPLAY HOME-TOWN " " ANY-CITY
    *> CHECK:Bath York
    DISPLAY OLD-ADDRESS
    *> CHECK-NEXT:12Bath
    *> CHECK-NOT:{{.+}}
    GOBACK.
