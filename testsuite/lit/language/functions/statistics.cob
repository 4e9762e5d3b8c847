*> The functions of many arguments: extremes, averages, spread and finance.
*> RUN: %expect %s
program-id. statistics.
data division.
working-storage section.
01 r pic -(4)9.9(4).
01 fruit pic x(5) value "pear".
01 a pic s99 value -4.
01 b pic 9v9 value 2.5.
01 c pic 99 comp-3 value 12.
procedure division.
  move function max (a b c) to r display r                  *> =>    12.0000
  move function min (a b c) to r display r                  *> =>    -4.0000
  display function ord-max (a c b) " " function ord-min (b c a)
  *> => 000000002 000000003
  display function max ("fig" fruit "apple") "|"            *> => pear |
  display function min ("fig" fruit "apple") "|"            *> => apple|
  display function ord-max ("fig" fruit "apple")            *> => 000000002
  display function ord-min ("fig" fruit "apple")            *> => 000000003
  move function range (a b c) to r display r                *> =>    16.0000
  move function sum (a b c) to r display r                  *> =>    10.5000
  move function mean (a b c) to r display r                 *> =>     3.5000
  move function median (c a b) to r display r               *> =>     2.5000
  move function median (c a b 3) to r display r             *> =>     2.7500
  move function midrange (a b c) to r display r             *> =>     4.0000
  move function variance (2 4 4 4 5 5 7 9) to r display r   *> =>     4.0000
  move function standard-deviation (2 4 4 4 5 5 7 9) to r display r
  *> =>     2.0000
  move function annuity (0.05 10) to r display r            *> =>     0.1295
  move function annuity (0 8) to r display r                *> =>     0.1250
  move function present-value (0.1 110 121) to r display r  *> =>   200.0000
  goback.
