*> A keyword later than COBOL-85 is a name wherever a program declares it.
*> RUN: %expect %s
identification division.
program-id. d.
environment division. configuration section.
special-names. switch-1 on status is free.
procedure division.
  if free display "on" else display "off" end-if goback.

*> => off
