*> Level 78, CONSTANT, LENGTH OF, &, and the literals with a prefix.
*> RUN: %expect %s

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
    *> => 3 13 good day 5 1.25 15
    DISPLAY "<" GRID "> " LENGTH OF GRID " " LENGTH OF SPOT(1)
    *> => <cell cell cell > 15 5
    COMPUTE N = LENGTH OF WORD * RATE * SPOTS
    DISPLAY N " <" WORD "> " x'6f6B'
    *> => 0097 <Hi!   > ok
    IF FOR-C(4:1) = LOW-VALUE DISPLAY "ends in NUL: " FOR-C(1:3) END-IF
    *> => ends in NUL: abc
    MOVE H"FF" TO N
    DISPLAY N
    *> => 0255
    MOVE B"1010" TO N
    DISPLAY N
    *> => 0010
    DISPLAY N"national"
    *> => national
    MOVE "" TO WORD
    DISPLAY "<" WORD ">"
    *> => <      >
    IF WORD = "" DISPLAY "an empty literal is a space" END-IF
    *> => an empty literal is a space
    DISPLAY FUNCTION BYTE-LENGTH(GRID) " " FUNCTION BYTE-LENGTH(N)
    *> => 15 4
    GOBACK.
