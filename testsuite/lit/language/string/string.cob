*> STRING joins pieces, each up to its delimiter, and leaves the rest of the receiver alone.
*> RUN: %expect %s
program-id. joining.
data division.
working-storage section.
01 first-name pic x(8) value "Ada".
01 last-name pic x(10) value "King, Lady".
01 born pic 9(4) value 1815.
01 stop-at pic xx value ", ".
01 result pic x(16).
01 small pic x(5).
01 place pic 99.
procedure division.
  move all "." to result
  string first-name delimited by space
         space delimited by size
         last-name delimited by stop-at into result
  display result                                            *> => Ada King........
  move 10 to place
  string "(" born ")" delimited by size into result with pointer place
    on overflow display "overflow"
    not on overflow display result " " place                *> => Ada King.(1815). 16
  end-string
  *> A delimiter that is absent takes the whole piece, and one at the start takes none.
  move all "." to result
  string last-name delimited by "#" first-name delimited by "A" "!" into result
  display result                                            *> => King, Lady!.....
  *> On overflow, what fits has been stored.
  move 2 to place
  move all "." to small
  string last-name delimited by size into small pointer place
    on overflow display small " " place                     *> => .King 06
  end-string
  *> A pointer outside the receiver stores nothing.
  move 0 to place
  string "x" delimited by size into small pointer place
    on overflow display small " " place                     *> => .King 00
  end-string
  move 3 to place
  string function upper-case (first-name) delimited by " " into small (place:)
  display small                                             *> => .KADA
  goback.
