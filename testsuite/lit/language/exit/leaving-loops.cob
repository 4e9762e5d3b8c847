*> EXIT PERFORM, EXIT PARAGRAPH, EXIT SECTION and PERFORM FOREVER.
*> RUN: %expect %s

IDENTIFICATION DIVISION.
PROGRAM-ID. LEAVING-LOOPS.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 I PIC 99.
01 J PIC 99.
01 TOTAL PIC 999 VALUE 0.
PROCEDURE DIVISION.
MAIN SECTION.
    PERFORM VARYING I FROM 1 BY 1 UNTIL I > 20
        IF FUNCTION MOD(I, 2) = 0 EXIT PERFORM CYCLE END-IF
        IF I > 8 EXIT PERFORM END-IF
        ADD I TO TOTAL
    END-PERFORM
    DISPLAY "odd numbers before " I ": " TOTAL
    *> => odd numbers before 09: 016
    MOVE 0 TO I TOTAL
    PERFORM FOREVER
        ADD 1 TO I
        PERFORM VARYING J FROM 1 BY 1 UNTIL J > 9
            IF J > I EXIT PERFORM END-IF
            ADD 1 TO TOTAL
        END-PERFORM
        IF I = 4 EXIT PERFORM END-IF
    END-PERFORM
    DISPLAY "only the inner loop is left: " TOTAL
    *> => only the inner loop is left: 010
    PERFORM EARLY
    DISPLAY "back from the section"
    *> => first part
    *> => once
    *> => second part
    *> => back from the section
    GOBACK.
EARLY SECTION.
FIRST-PART.
    DISPLAY "first part"
    PERFORM 3 TIMES
        DISPLAY "once"
        EXIT PARAGRAPH
    END-PERFORM
    DISPLAY "not reached".
SECOND-PART.
    DISPLAY "second part"
    IF TOTAL > 0 EXIT SECTION END-IF.
THIRD-PART.
    DISPLAY "not reached".
