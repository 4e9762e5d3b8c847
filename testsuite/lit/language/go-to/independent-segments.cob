*> A section numbered 50 or more forgets its ALTERs when control comes to it from another segment.
*> This is the standard's rule. GnuCOBOL follows it only with -std=cobol85.
*> RUN: %expect %s
program-id. segments.
procedure division.
main section 1.
  perform overlay 2 times
  goback.
overlay section 50.
gate.
  go to as-written.
as-written.
  display "as written"
  alter gate to proceed to altered
  go to gate.
altered.
  display "altered".

*> => as written
*> => altered
*> => as written
*> => altered
