*> The functions of arithmetic, powers and angles.
*> RUN: %expect %s
program-id. mathematics.
data division.
working-storage section.
01 r pic -(4)9.9(8).
01 x pic s9v99 value -2.75.
01 half pic 9v9 value 0.5.
01 packed pic s9(3)v9 comp-3.
01 counter pic s9(4) comp-5.
01 shown pic zz9.99.
01 first-draw comp-2.
procedure division.
  move function abs (x) to r display r                      *> =>     2.75000000
  move function integer (x) to r display r                  *> =>    -3.00000000
  move function integer-part (x) to r display r             *> =>    -2.00000000
  move function fraction-part (x) to r display r            *> =>    -0.75000000
  move function sign (x) to r display r                     *> =>    -1.00000000
  move function mod (-7 3) to r display r                   *> =>     2.00000000
  move function rem (-7 3) to r display r                   *> =>    -1.00000000
  move function factorial (7) to r display r                *> =>  5040.00000000
  move function highest-algebraic (packed) to r display r   *> =>   999.90000000
  move function lowest-algebraic (packed) to r display r    *> =>  -999.90000000
  display function highest-algebraic (counter)              *> => 000032767
  display function lowest-algebraic (counter)               *> => -000032768
  display function highest-algebraic (shown)                *> => 0000999.99
  display function lowest-algebraic (half)                  *> => 000000000
  compute r rounded = function e display r                  *> =>     2.71828183
  compute r rounded = function pi display r                 *> =>     3.14159265
  compute r rounded = function sqrt (half) display r        *> =>     0.70710678
  compute r rounded = function exp (x) display r            *> =>     0.06392786
  compute r rounded = function exp10 (half) display r       *> =>     3.16227766
  compute r rounded = function exp10 (3) display r          *> =>  1000.00000000
  compute r rounded = function log (half) display r         *> =>    -0.69314718
  compute r rounded = function log10 (half) display r       *> =>    -0.30103000
  compute r rounded = function sin (x) display r            *> =>    -0.38166099
  compute r rounded = function cos (x) display r            *> =>    -0.92430238
  compute r rounded = function tan (x) display r            *> =>     0.41291789
  compute r rounded = function asin (half) display r        *> =>     0.52359878
  compute r rounded = function asin (-1) display r          *> =>    -1.57079633
  compute r rounded = function acos (half) display r        *> =>     1.04719755
  compute r rounded = function atan (x) display r           *> =>    -1.22202532
  *> A seed starts the same series again.
  compute first-draw = function random (7)
  if function random not = first-draw and first-draw >= 0 and < 1
    display "another number"                                *> => another number
  end-if
  compute first-draw = function random (7) - first-draw
  if function abs (first-draw) < 0.000001 display "the same number" end-if
  *> => the same number
  goback.
