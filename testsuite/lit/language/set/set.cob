*> SET on indexes, condition-names, switches, pointers and the environment.
*> RUN: %expect %s
program-id. setting.
environment division.
configuration section.
special-names.
  switch-1 is tracing on status is trace-on off status is trace-off.
data division.
working-storage section.
01 letters value "abcdef".
   05 letter pic x occurs 6 indexed by i j.
01 saved usage index.
01 n pic 9 value 2.
01 grade pic x.
   88 passed value "A" thru "C" when set to false is "F".
01 score pic 99.
   88 full-marks value 20 10.
01 place pointer.
01 colour pic x(5).
linkage section.
01 seen pic x.
procedure division.
  set i to n
  set i up by 3
  set j saved to i
  set j down by n
  display letter (i) letter (j) letter (j + 1) letter (i - 4)
  *> => ecda
  set j to saved
  set n to j
  display n                                                 *> => 5
  set passed full-marks to true
  display grade score                                       *> => A20
  set passed to false
  display grade                                             *> => F
  if trace-off display "off" end-if                         *> => off
  set tracing to on
  if trace-on display "on" end-if                           *> => on
  set tracing to off
  if not trace-on display "off again" end-if                *> => off again
  set place to address of letters
  set place up by 4
  set place down by 1
  set address of seen to place
  display seen                                              *> => d
  set environment "SHADE" to "teal"
  accept colour from environment "SHADE"
  display colour                                            *> => teal
  goback.
