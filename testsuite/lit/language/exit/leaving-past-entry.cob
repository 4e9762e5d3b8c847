*> EXIT PARAGRAPH, EXIT SECTION and NEXT SENTENCE go past any ENTRY on their way.
*> RUN: %expect %s
program-id. leaving.
procedure division.
no-section.
  perform two-doors                                   *> => front
  perform one-sentence                                *> => next sentence
  perform last-in-section                             *> => in section
  exit section.
skipped.
  display "not reached".
main section.
  display "main"                                      *> => main
  stop run.
two-doors.
  display "front"
  exit paragraph.
  entry "side".
  display "side".
one-sentence.
  if 1 = 1 next sentence end-if
  entry "middle"
  display "same sentence".
  display "next sentence".
last-in-section section.
  display "in section"
  exit section.
  entry "back".
  display "back".
