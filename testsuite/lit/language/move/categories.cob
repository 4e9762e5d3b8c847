*> MOVE between categories: text is aligned on the left and numbers on the decimal point.
*> RUN: %expect %s
program-id. categories.
data division.
working-storage section.
01 short-text pic x(3).
01 long-text pic x(8).
01 right-text pic x(6) justified right.
01 spaced pic xxbxx/x0.
01 whole pic 9(4).
01 signed-whole pic s9(4) value -123.
01 money pic s9(3)v99.
01 packed pic s9(5)v9 comp-3.
01 counter pic s9(4) comp.
01 real-number comp-2.
01 shown pic -zz9.99.
01 pair.
   05 left-half pic 99.
   05 right-half pic xx.
01 n pic 9 value 3.
procedure division.
  move "abcde" to short-text long-text right-text spaced
  display "[" short-text "][" long-text "]"                 *> => [abc][abcde   ]
  display "[" right-text "][" spaced "]"                    *> => [ abcde][ab cd/e0]
  move "abcdefgh" to right-text
  display right-text                                        *> => cdefgh
  move long-text (2:n) to right-text spaced
  display "[" right-text "][" spaced "]"                    *> => [   bcd][bc d / 0]
  *> A number loses digits at either end, and its sign if the receiver has none.
  move -12345.678 to whole money packed counter
  display whole " " money " " packed " " counter            *> => 2345 -345.67 -12345.6 -2345
  move money to real-number
  move real-number to shown
  display shown                                             *> => -345.66
  move shown to packed
  display packed                                            *> => -00345.6
  *> An integer becomes its digits, and digits become an integer.
  move signed-whole to long-text short-text right-text spaced
  display "[" long-text "][" short-text "]"                 *> => [0123    ][012]
  display "[" right-text "][" spaced "]"                    *> => [  0123][01 23/ 0]
  move counter to long-text
  display "[" long-text "]"                                 *> => [2345    ]
  move "42" to short-text (1:2)
  move short-text (1:2) to whole money shown
  display whole " " money " " shown                         *> => 0042 +042.00   42.00
  *> A group is bytes, whatever it holds.
  move "7" to pair
  display "[" pair "]"                                      *> => [7   ]
  move "1234" to pair
  move pair to short-text
  display short-text                                        *> => 123
  *> A figurative constant is as long as its receiver.
  move all "ab" to long-text short-text
  display long-text " " short-text                          *> => abababab aba
  move all "xyz" to long-text (2:n + 2)
  display long-text                                         *> => axyzxyab
  move zeros to short-text money shown
  display short-text " " money " " shown                    *> => 000 +000.00    0.00
  move quotes to short-text
  move spaces to spaced
  display short-text "[" spaced "]"                         *> => """[     / 0]
  move all "12" to whole
  display whole                                             *> => 1212
  goback.
