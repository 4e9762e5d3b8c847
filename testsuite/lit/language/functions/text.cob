*> The functions that measure and change text, and that read numbers from it.
*> GnuCOBOL gives no CURRENCY-SYMBOL in the C locale, and 0 for the amount in EUR.
*> RUN: %expect %s
program-id. wording.
data division.
working-storage section.
01 word pic x(8) value " Level".
01 packed pic s9(5) comp-3.
01 r pic -(4)9.99.
procedure division.
  display function length (word) " " function byte-length (packed)
  *> => 8 3
  display function length-an (word)                         *> => 8
  display function ord ("A") " " function char (67)         *> => 000000066 B
  display "[" function upper-case (word) function lower-case (word) "]"
  *> => [ LEVEL   level  ]
  display "[" function reverse (word) "]"                   *> => [  leveL ]
  display "[" function trim (word leading) "]"              *> => [Level  ]
  display "[" function trim (word trailing) "]"             *> => [ Level]
  display function concat ("a" "b" 12)                      *> => ab12
  display function substitute-case (word "LE" "ra" "l" "n") "|"
  *> =>  raven  |
  display function module-id                                *> => wording
  display function currency-symbol                          *> => $
  move function numval (" - 12.5 ") to r display r          *> =>   -12.50
  move function numval-c ("$1,234.50-") to r display r      *> => -1234.50
  move function numval-c ("EUR 7.25" "EUR") to r display r  *> =>     7.25
  move function numval-f ("-1.5E+2") to r display r         *> =>  -150.00
  display function test-numval-c ("$1,234.50")              *> => 000000000
  display function test-numval-c ("$12x")                   *> => 000000004
  display function test-numval-f ("1.5E+2")                 *> => 000000000
  goback.
