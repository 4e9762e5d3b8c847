*> EVALUATE runs the first WHEN whose every object matches its subject.
*> RUN: %expect %s
program-id. evaluating.
data division.
working-storage section.
01 n pic 99.
   88 is-prime value 2 3 5 7.
01 letter pic x value "k".
procedure division.
  perform varying n from 1 by 1 until n > 6
    evaluate n
      when 1
      when 2 display n " small"
      *> => 01 small
      *> => 02 small
      when 3 thru 4 display n " middling"
      *> => 03 middling
      *> => 04 middling
      when not 6 display n " not six"                       *> => 05 not six
      when other display n " other"                         *> => 06 other
    end-evaluate
  end-perform
  move 7 to n
  evaluate true also letter also n * 2
    when is-prime also "a" thru "f" also any display "early"
    when n > 5 also not "a" thru "f" also 10 + 4 display "late"
    *> => late
  end-evaluate
  evaluate false
    when is-prime display "not prime"
    when n = 8 display "not eight"                          *> => not eight
  end-evaluate
  evaluate n > 3 also is-prime
    when true also false display "large"
    when true also true display "large prime"               *> => large prime
  end-evaluate
  *> An object may be a condition that lacks its subject.
  evaluate n
    when < 5 display "under five"
    when > 5 and < 9 display "between"                      *> => between
  end-evaluate
  evaluate letter
    when numeric display "digit"
    when alphabetic-lower display "lower case"              *> => lower case
  end-evaluate
  evaluate n - 9
    when positive display "above"
    when negative display "below"                           *> => below
  end-evaluate
  goback.
