*> A zero divisor anywhere inside a function's arguments is a size error.
*> RUN: %expect %s
*> RUN: %expect %s --dialect=ibm
function-id. twice.
data division.
linkage section.
01 n pic 99.
01 r pic 999.
procedure division using n returning r.
  compute r = 2 * n.
end function twice.

program-id. zero-divisor.
environment division.
configuration section.
repository. function all intrinsic function twice.
data division.
working-storage section.
01 d pic 9 value 0.
01 r pic 9(7) value 7.
01 t pic x(9) value "123456789".
01 log-line pic x(16).
01 p pic 99.
procedure division.
  perform 2 times
    move 1 to p
    compute r = max (1, 8 / d) on size error perform failed end-compute
    compute r = 1 + min (1, 8 / d) on size error perform failed end-compute
    compute r = ord-max (1, 8 / d) on size error perform failed end-compute
    compute r = sum (1, 8 / d) on size error perform failed end-compute
    compute r = range (1, 8 / d) on size error perform failed end-compute
    compute r = median (1, 2, 8 / d) on size error perform failed end-compute
    compute r = sign (8 / d) on size error perform failed end-compute
    compute r = factorial (8 / d) on size error perform failed end-compute
    compute r = annuity (0, 8 / d) on size error perform failed end-compute
    compute r = ord (char (80 / d)) on size error perform failed end-compute
    compute r = numval (t (1 : 8 / d)) on size error perform failed end-compute
    compute r = max (1, abs (8 / d)) on size error perform failed end-compute
    compute r = mod (9, 8 / d) on size error perform failed end-compute
    compute r = date-of-integer (8 / d) / 1000 on size error perform failed end-compute
    add twice (8 / d) to r on size error perform failed end-add
    display "[" log-line "] " r
    *> => [xxxxxxxxxxxxxxx ] 0000007
    *> => [                ] 0016018
    move spaces to log-line
    move 2 to d
  end-perform
  goback.
failed.
  string "x" into log-line with pointer p.
