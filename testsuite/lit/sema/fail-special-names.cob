*> Mistakes in SPECIAL-NAMES and REPOSITORY.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. specials.
environment division.
configuration section.
special-names.
  *> CHECK: :[[@LINE+1]]:3: error: 'TELETYPE' is not a device or a switch [bad-special-name]
  teletype is old-printer
  *> CHECK: :[[@LINE+1]]:3: error: only a switch has an ON or OFF STATUS [bad-special-name]
  sysout is listing on status is is-listing
  *> CHECK: :[[@LINE+1]]:29: error: a character appears twice in the alphabet 'TWICE' [bad-special-name]
  alphabet twice is "A" "B" "A"
  *> CHECK: :[[@LINE+1]]:23: error: expected NATIVE, STANDARD-1, STANDARD-2, ASCII, EBCDIC or a list of literals [bad-special-name]
  alphabet foreign is baudot
  *> CHECK: :[[@LINE+1]]:21: error: a character's number is from 1 to 256 [bad-special-name]
  class too-high is 257
  *> CHECK: :[[@LINE+1]]:33: error: THRU joins two single characters [bad-special-name]
  class words-only is "AB" thru "Z"
  *> CHECK: :[[@LINE+1]]:20: error: the currency symbol must be one character with no other meaning in a PICTURE [bad-special-name]
  currency sign is "Z".
repository.
  *> CHECK: :[[@LINE+1]]:12: error: 'CUBE-ROOT' is not an intrinsic function [undefined-name]
  function cube-root intrinsic.
