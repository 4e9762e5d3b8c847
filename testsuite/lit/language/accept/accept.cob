*> ACCEPT reads a line as a MOVE would store it, or takes the date and time.
*> RUN: env COB_CURRENT_DATE="2024/02/29 13:45:56" TZ=UTC %expect %s --stdin='a long line\n-12.5\n42\n'
program-id. accepting.
environment division.
configuration section.
special-names. sysin is keyboard-in.
data division.
working-storage section.
01 word pic x(6).
01 amount pic s99v99.
01 packed pic 9(3) comp-3.
01 six pic 9(6).
01 five pic 9(5).
01 clock pic 9(8).
01 weekday pic 9.
procedure division.
  accept word
  accept amount from keyboard-in
  accept packed from console
  display word " " amount " " packed                        *> => a long -12.00 042
  accept word
  display "[" word "]"                                      *> => [      ]
  accept six from date
  accept five from day
  accept weekday from day-of-week
  accept clock from time
  display six " " five " " weekday " " clock (1:6)          *> => 240229 24060 4 134556
  display function current-date (1:14)                      *> => 20240229134556
  goback.
