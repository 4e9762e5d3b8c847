*> Sign conditions, and relations with a literal or an expression on either side.
*> RUN: %expect %s
program-id. relating.
data division.
working-storage section.
01 n pic s9 value -3.
01 counter pic 9(4) comp value 5.
01 ratio comp-2 value 0.5.
procedure division.
  if n is negative and n + 3 is zero and n * n is positive
    display "signs"                                         *> => signs
  end-if
  if -3 <= n and -3 >= n and not 0 <= n
    display "literal first"                                 *> => literal first
  end-if
  if ratio * 4 = counter - 3 and ratio < 1 / 1.5
    display "floating point"                                *> => floating point
  end-if
  if counter is numeric display "binary is always numeric" end-if
  *> => binary is always numeric
  if n = 1 or (counter = 5 and not (n > 0 or ratio > 1))
    display "parentheses"                                   *> => parentheses
  end-if
  goback.
