*> A function's result is a value: storing into its argument does not change it.
*> RUN: %expect %s
*> RUN: %expect %s --check=none
program-id. results.
data division.
working-storage section.
01 city pic x(12).
01 saved pic x(12).
01 other-one pic x(12).
01 long-text pic x(2000).
01 n pic 99.
01 parts value "112233".
   05 part pic 99 occurs 3.
01 pair.
   05 left-half pic x(3).
   05 right-half pic x(3).
linkage section.
01 alias pic x(12).
procedure division.
  move "   NEW YORK" to city
  move function trim (city) to city saved
  display "[" city "][" saved "]"                     *> => [NEW YORK    ][NEW YORK    ]
  move "  abcdef" to city
  move function trim (function trim (city trailing) leading) (2:3) to city saved
  display "[" saved "]"                               *> => [bcd         ]
  move "  alias" to city
  set address of alias to address of city
  move function trim (alias) to city saved
  display "[" saved "]"                               *> => [alias       ]
  move "   long" to long-text
  move function trim (long-text) to long-text saved
  display "[" saved "]"                               *> => [long        ]
  move "abcxyz" to pair
  move function max (left-half right-half) to pair saved
  display "[" saved "]"                               *> => [xyz         ]
  move "abcdefgh" to city
  move city (3:4) to city saved
  display "[" saved "]"                               *> => [cdef        ]

  move "world" to city
  string "hello " function trim (city) delimited by size into city
  display "[" city "]"                                *> => [hello world ]
  move "abc" to city
  string "12" function upper-case (city (1:3)) delimited by size into city
  display "[" city "]"                                *> => [12ABC       ]
  move "  one two" to city
  unstring function trim (city) delimited by space into city other-one
  display "[" city "][" other-one "]"                 *> => [one         ][two         ]
  move "ab ab ab" to city
  inspect city replacing all function trim (city (1:3)) by "xy"
  display "[" city "]"                                *> => [xy xy xy    ]
  move " a bcd" to pair
  initialize pair replacing alphanumeric by function trim (pair (2:4))
  display "[" pair "]"                                *> => [a ba b]
  display function concatenate (part (all))           *> => 112233
  goback.
