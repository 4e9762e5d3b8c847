*> The command line and the environment.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o main
*> RUN: env COLOUR=teal %t/main one "two words" 3 \
*> RUN:   | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 %s -o main
*> RUN: env COLOUR=teal %t/main one "two words" 3 \
*> RUN:   | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. COMMAND-LINES.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 HOW-MANY PIC 99.
01 WORD PIC X(18).
PROCEDURE DIVISION.
    ACCEPT WORD FROM COMMAND-LINE
    DISPLAY "<" WORD ">"
    *> CHECK:<one two words 3   >
    ACCEPT HOW-MANY FROM ARGUMENT-NUMBER
    DISPLAY HOW-MANY
    *> CHECK-NEXT:03
    PERFORM HOW-MANY TIMES
        ACCEPT WORD FROM ARGUMENT-VALUE END-ACCEPT
        DISPLAY "<" WORD ">" END-DISPLAY
        *> CHECK-NEXT:<one               >
        *> CHECK-NEXT:<two words         >
        *> CHECK-NEXT:<3                 >
    END-PERFORM
    ACCEPT WORD FROM ARGUMENT-VALUE
        ON EXCEPTION DISPLAY "no more"
        *> CHECK-NEXT:no more
    END-ACCEPT
    DISPLAY 2 UPON ARGUMENT-NUMBER
    ACCEPT WORD FROM ARGUMENT-VALUE
    DISPLAY "<" WORD ">"
    *> CHECK-NEXT:<two words         >
    ACCEPT WORD FROM ENVIRONMENT "COLOUR"
    DISPLAY "<" WORD ">"
    *> CHECK-NEXT:<teal              >
    SET ENVIRONMENT "SHAPE" TO "round"
    DISPLAY "SHAPE" UPON ENVIRONMENT-NAME
    ACCEPT WORD FROM ENVIRONMENT-VALUE
    DISPLAY "<" WORD ">"
    *> CHECK-NEXT:<round             >
    DISPLAY "square" UPON ENVIRONMENT-VALUE
    CALL "SYSTEM" USING "echo $SHAPE"
    *> CHECK-NEXT:square
    ACCEPT WORD FROM ENVIRONMENT "NO_SUCH_VARIABLE"
        ON EXCEPTION DISPLAY "unset <" WORD ">" END-DISPLAY
        *> CHECK-NEXT:unset <                  >
        *> CHECK-NOT:{{.+}}
        NOT ON EXCEPTION DISPLAY "set"
    END-ACCEPT
    GOBACK.
