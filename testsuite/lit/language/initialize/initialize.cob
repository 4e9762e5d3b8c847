*> INITIALIZE gives each elementary item the empty value of its category, its VALUE, or another.
*> RUN: %expect %s
program-id. initializing.
data division.
working-storage section.
01 rec.
   05 letters pic a(3) value "abc".
   05 filler pic x value "|".
   05 anything pic x(3) value "x-y".
   05 amount pic 9(3) value 123.
   05 shown pic z9.9 value 1.5.
   05 dashed pic x/x value "a/b".
   05 no-value pic xx.
01 link.
   05 place pointer.
   05 ratio comp-2 value 2.5.
   05 packed pic s9(3) comp-3 value -5.
01 seven pic 9 value 7.
procedure division.
  initialize rec
  display "[" rec "]"                                       *> => [   |   000 0.0 /   ]
  move all "#" to rec
  initialize rec with filler
  display "[" rec "]"                                       *> => [       000 0.0 /   ]
  move all "#" to rec
  initialize rec all to value
  display "[" rec "]"                                       *> => [abc#x-y123 1.5a/b##]
  initialize rec with filler all to value then to default
  display "[" rec "]"                                       *> => [abc|x-y123 1.5a/b  ]
  initialize rec replacing numeric data by seven alphabetic by "Z"
  display "[" rec "]"                                       *> => [Z  |x-y007 1.5a/b  ]
  initialize rec replacing numeric-edited by 3.25 alphanumeric by all "*"
                           alphanumeric-edited by "pq"
  display "[" rec "]"                                       *> => [Z  |***007 3.2p/q**]
  initialize rec (2:5)
  display "[" rec "]"                                       *> => [Z     *007 3.2p/q**]
  set place to address of rec
  initialize link
  if place = null and ratio = 0 display packed end-if       *> => +000
  goback.
