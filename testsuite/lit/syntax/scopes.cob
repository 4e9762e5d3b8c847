*> Which statement a phrase or terminator belongs to.
*> RUN: %minicob --emit=ast %s 2>&1 | %check-messages %s --strict-whitespace
program-id. scopes. data division. working-storage section.
01 n pic 9.
procedure division.
    if n = 1 if n = 2 display "a" else display "b" else display "c".
    *> CHECK:      {{^}}    IF N = 1
    *> CHECK-NEXT: {{^}}      IF N = 2
    *> CHECK:      {{^}}      ELSE
    *> CHECK:      {{^}}    ELSE
    call "x" on exception display "a" not on exception display "b" end-call
    *> CHECK:      {{^}}    NOT ON EXCEPTION
    perform n times add 1 to n on size error exit perform end-add continue end-perform
    *> CHECK:      {{^}}      ON SIZE ERROR
    *> CHECK-NEXT: {{^}}        EXIT PERFORM
    *> CHECK-NEXT: {{^}}      CONTINUE
    goback.
