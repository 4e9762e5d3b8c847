*> CBL_ERROR_PROC, ACCEPT FROM EXCEPTION STATUS and ACCEPT FROM USER NAME.
*> RUN: rm -rf %t && mkdir %t && cd %t
*> RUN: %minicob -O0 %s -o main
*> RUN: env USERNAME=grace LOGNAME=grace USER=grace not %t/main \
*> RUN:   | FileCheck --match-full-lines --strict-whitespace %s
*> RUN: %minicob -O2 %s -o main
*> RUN: env USERNAME=grace LOGNAME=grace USER=grace not %t/main \
*> RUN:   | FileCheck --match-full-lines --strict-whitespace %s

IDENTIFICATION DIVISION.
PROGRAM-ID. ERROR-HANDLING.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 WHO PIC X(8).
01 CAUSE PIC 9(4).
01 SMALL PIC 9 VALUE 9.
01 INSTALL PIC X COMP-X VALUE 0.
01 HANDLER USAGE PROCEDURE-POINTER.
01 ABSENT-ONE PIC X(8) VALUE "nowhere".
PROCEDURE DIVISION.
    ACCEPT WHO FROM USER NAME
    DISPLAY "<" WHO ">"
    *> CHECK:<grace   >
    ACCEPT CAUSE FROM EXCEPTION STATUS
    DISPLAY "at first " CAUSE
    *> CHECK-NEXT:at first 0000
    ADD 1 TO SMALL ON SIZE ERROR ACCEPT CAUSE FROM EXCEPTION STATUS END-ADD
    IF CAUSE NOT = 0 DISPLAY "a size error is an exception" END-IF
    *> CHECK-NEXT:a size error is an exception
    SET HANDLER TO ENTRY "ON-ERROR"
    CALL "CBL_ERROR_PROC" USING INSTALL HANDLER
    CALL ABSENT-ONE
    *> CHECK-NEXT:the handler ran
    *> CHECK-NOT:{{.+}}
    DISPLAY "not reached"
    GOBACK.
END PROGRAM ERROR-HANDLING.

IDENTIFICATION DIVISION.
PROGRAM-ID. ON-ERROR.
PROCEDURE DIVISION.
    DISPLAY "the handler ran"
    MOVE 0 TO RETURN-CODE
    GOBACK.
END PROGRAM ON-ERROR.
