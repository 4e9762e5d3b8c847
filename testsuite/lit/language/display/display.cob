*> DISPLAY shows a number with its sign and point, and anything else as it is.
*> RUN: %expect %s
program-id. showing.
environment division.
configuration section.
special-names. sysout is listing.
data division.
working-storage section.
01 zoned pic s99v9 value -1.5.
01 sign-last pic s99 sign trailing separate value 7.
01 packed pic 9(3)v99 comp-3 value 3.14.
01 fraction pic v99 value .25.
01 counter pic s9(4) comp-5 value -300.
01 short-real comp-1 value 1.5.
01 long-real comp-2 value -0.125.
01 nowhere pointer.
procedure division.
  display zoned " " sign-last " " packed " " fraction       *> => -01.5 07+ 003.14 .25
  display counter                                           *> => -00300
  display short-real " " long-real                          *> => 1.5 -0.125
  display nowhere                                           *> => 0x0000000000000000
  display 12 " " -1.50 " " +7                               *> => 12 -1.50 +7
  display zero space quote all "ab"                         *> => 0 "ab
  display "one " with no advancing
  display "line" upon listing                               *> => one line
  goback.
