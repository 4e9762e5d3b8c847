*> The later functions on text, INSPECT TRAILING and the TALLY register.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 %s -o main
*> RUN: ./main | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. TEXT-FUNCTIONS.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 PHRASE PIC X(16) VALUE "  The cat sat".
01 EMPTY PIC X(4).
01 N PIC 99 VALUE 0.
01 CODED PIC X(8) VALUE "00120300".
PROCEDURE DIVISION.
    DISPLAY "<" FUNCTION TRIM(PHRASE) ">"
    *> CHECK:<The cat sat>
    DISPLAY "<" FUNCTION TRIM(PHRASE LEADING) ">"
    *> CHECK-NEXT:<The cat sat   >
    DISPLAY "<" FUNCTION TRIM(PHRASE, TRAILING) ">"
    *> CHECK-NEXT:<  The cat sat>
    DISPLAY "<" FUNCTION TRIM(EMPTY) "> " FUNCTION LENGTH(FUNCTION TRIM(EMPTY))
    *> CHECK-NEXT:<> 000000000
    DISPLAY FUNCTION STORED-CHAR-LENGTH(PHRASE)
    *> CHECK-NEXT:000000013
    DISPLAY FUNCTION CONCATENATE("a", EMPTY, N, "z")
    *> CHECK-NEXT:a    00z
    DISPLAY FUNCTION CONCAT("left" "right")(3:4)
    *> CHECK-NEXT:ftri
    DISPLAY "<" FUNCTION SUBSTITUTE(PHRASE, "at", "oat", "The", "A") ">"
    *> CHECK-NEXT:<  A coat soat   >
    DISPLAY "<" FUNCTION SUBSTITUTE-CASE(PHRASE, "THE", "my", "T", "p") ">"
    *> CHECK-NEXT:<  my cap sap   >
    INSPECT PHRASE TALLYING N FOR TRAILING SPACES
    DISPLAY N
    *> CHECK-NEXT:03
    INSPECT CODED REPLACING TRAILING "0" BY "*"
    DISPLAY CODED
    *> CHECK-NEXT:001203**
    INSPECT PHRASE TALLYING TALLY FOR ALL "at"
    DISPLAY TALLY
    *> CHECK-NEXT:00002
    *> CHECK-NOT:{{.+}}
    GOBACK.
