*> RETURN-CODE, STOP RUN and GOBACK with a status, UPON SYSERR, and CALL "SYSTEM".
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o main
*> RUN: sh -c 'for way in code stop goback status; do ./main $way 2>errors; echo "exit $?"; done; cat errors' \
*> RUN:   | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 %s -o main
*> RUN: sh -c 'for way in code stop goback status; do ./main $way 2>errors; echo "exit $?"; done; cat errors' \
*> RUN:   | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. EXIT-STATUS.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 WAY PIC X(6).
01 FIVE PIC 9 VALUE 5.
PROCEDURE DIVISION.
    ACCEPT WAY FROM COMMAND-LINE
    EVALUATE WAY
    WHEN "code"
        DISPLAY "before " RETURN-CODE
        *> CHECK:before +000000000
        CALL "SYSTEM" USING "echo from the shell"
        *> CHECK-NEXT:from the shell
        CALL "SET-CODE"
        DISPLAY "after " RETURN-CODE
        *> CHECK-NEXT:after +000000003
        STOP RUN
        *> CHECK-NEXT:exit 3
    WHEN "stop"
        STOP RUN RETURNING 4
        *> CHECK-NEXT:exit 4
    WHEN "goback"
        GOBACK RETURNING FIVE
        *> CHECK-NEXT:exit 5
    WHEN OTHER
        DISPLAY "a complaint" UPON SYSERR
        STOP RUN WITH ERROR STATUS 6
        *> CHECK-NEXT:exit 6
        *> CHECK-NEXT:a complaint
        *> CHECK-NOT:{{.+}}
    END-EVALUATE.
END PROGRAM EXIT-STATUS.

IDENTIFICATION DIVISION.
PROGRAM-ID. SET-CODE.
PROCEDURE DIVISION.
    MOVE 3 TO RETURN-CODE
    GOBACK.
END PROGRAM SET-CODE.
