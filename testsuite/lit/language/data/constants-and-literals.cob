*> Level 78, CONSTANT, LENGTH OF, &, and the literals with a prefix.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. CONSTANTS.
DATA DIVISION.
WORKING-STORAGE SECTION.
78 ROWS VALUE 3.
78 SPOTS VALUE ROWS * 4 + 1.
78 GREETING VALUE "good " & "day".
01 WIDTH CONSTANT AS 5.
01 RATE CONSTANT 1.25.
01 GRID.
   05 SPOT PIC X(WIDTH) OCCURS ROWS VALUE "cell".
01 GRID-SIZE CONSTANT AS LENGTH OF GRID.
01 FOR-C PIC X(4) VALUE Z"abc".
01 WORD PIC X(6) VALUE X"4869" & "!".
01 N PIC 9(4).
PROCEDURE DIVISION.
    DISPLAY ROWS " " SPOTS " " GREETING " " WIDTH " " RATE " " GRID-SIZE
    *> CHECK:3 13 good day 5 1.25 15
    DISPLAY "<" GRID "> " LENGTH OF GRID " " LENGTH OF SPOT(1)
    *> CHECK-NEXT:<cell cell cell > 15 5
    COMPUTE N = LENGTH OF WORD * RATE * SPOTS
    DISPLAY N " <" WORD "> " x'6f6B'
    *> CHECK-NEXT:0097 <Hi!   > ok
    IF FOR-C(4:1) = LOW-VALUE DISPLAY "ends in NUL: " FOR-C(1:3) END-IF
    *> CHECK-NEXT:ends in NUL: abc
    MOVE H"FF" TO N
    DISPLAY N
    *> CHECK-NEXT:0255
    MOVE B"1010" TO N
    DISPLAY N
    *> CHECK-NEXT:0010
    DISPLAY N"national"
    *> CHECK-NEXT:national
    MOVE "" TO WORD
    DISPLAY "<" WORD ">"
    *> CHECK-NEXT:<      >
    IF WORD = "" DISPLAY "an empty literal is a space" END-IF
    *> CHECK-NEXT:an empty literal is a space
    DISPLAY FUNCTION BYTE-LENGTH(GRID) " " FUNCTION BYTE-LENGTH(N)
    *> CHECK-NEXT:15 4
    *> CHECK-NOT:{{.+}}
    GOBACK.
