*> Omissions and spellings that GnuCOBOL accepts.
*> RUN: %expect %s

PROGRAM-ID. lenient_syntax.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 item_count PIC 9 VALUE 2..
01 a-name-that-is-a-good-deal-longer-than-thirty-characters PIC X VALUE "Y".
   88 is_ready VALUE "Y" WHEN SET TO FALSE IS "N".
   88 is_late VALUE "L" FALSE "E".
PROCEDURE DIVISION.
    IF item_count <> 3 DISPLAY "differs" END-IF *> a comment after code
    *> => differs
    IF item_count EQUALS 2 DISPLAY "equals" END-IF
    *> => equals
    IF item_count = 2 ELSE DISPLAY "not reached" END-IF
    PERFORM VARYING item_count FROM 1 BY 1 UNTIL item_count > 6 END-PERFORM
    DISPLAY "empty bodies " item_count..
    *> => empty bodies 7
    SET is_ready TO FALSE
    DISPLAY a-name-that-is-a-good-deal-longer-than-thirty-characters
    *> => N
    SET is_late TO FALSE
    DISPLAY a-name-that-is-a-good-deal-longer-than-thirty-characters
    *> => E
    DISPLAY "*> is no comment in a literal"
    *> => *> is no comment in a literal
    CALL "short_header"
    *> => ID DIVISION
    GOBACK.
END PROGRAM lenient_syntax.

ID DIVISION.
PROGRAM-ID. short_header.
PROCEDURE DIVISION.
    DISPLAY "ID DIVISION".
END PROGRAM short_header.
