      *> >>SOURCE, >>SET, $SET, >>DEFINE, >>IF and >>D.
      *> RUN: rm -rf %t && mkdir %t && cd %t
      *> RUN: %minicob -O0 %s -o main
      *> RUN: ./main \
      *> RUN:   | FileCheck --match-full-lines --strict-whitespace %s
      *> RUN: %minicob -O2 %s -o main
      *> RUN: ./main \
      *> RUN:   | FileCheck --match-full-lines --strict-whitespace %s

       >>SOURCE FORMAT IS FREE
>>DEFINE LEVEL AS 2
>>DEFINE CONSTANT TOWN AS "Leeds"
>>SET CONSTANT LIMIT-OF "12"
IDENTIFICATION DIVISION.
PROGRAM-ID. DIRECTIVES.
PROCEDURE DIVISION.
>>IF LEVEL > 2
    DISPLAY "high"
>>ELIF LEVEL = 2
    DISPLAY "middle"
    *> CHECK:middle
    >>IF MISSING IS DEFINED
        this is not even COBOL
    >>ELSE
        DISPLAY "nested"
        *> CHECK-NEXT:nested
    >>END-IF
>>ELSE
    DISPLAY "low"
>>END-IF
>>DEFINE LEVEL OFF
>>IF LEVEL IS NOT DEFINED
    DISPLAY TOWN " " LIMIT-OF
    *> CHECK-NEXT:Leeds 12
>>END-IF
>>D DISPLAY "a debugging line"
>>SET SOURCEFORMAT "FIXED"
000100     DISPLAY "fixed again"                                        IGNORED
      $SET SOURCEFORMAT"FREE"
DISPLAY "free again"
*> CHECK-NEXT:fixed again
*> CHECK-NEXT:free again
*> CHECK-NOT:{{.+}}
GOBACK.
