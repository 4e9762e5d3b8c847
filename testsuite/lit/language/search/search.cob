*> SEARCH goes on from where its index stands. SEARCH ALL halves a table that is in key order.
*> RUN: %expect %s
program-id. searching.
data division.
working-storage section.
01 parts value "A9nutA5barB7pinC3capC1rod".
   05 part occurs 5 ascending key aisle descending key shelf indexed by p q.
      10 aisle pic x.
         88 last-aisle value "C".
      10 shelf pic 9.
      10 part-name pic x(3).
01 others.
   05 another pic x occurs 9 indexed by r.
01 n pic 9.
procedure division.
  set p to 1
  search part
    when shelf (p) = 3 display "shelf 3"
    when aisle (p) = "B" display part-name (p)              *> => pin
  end-search
  search part
    at end display "no nut from here on"                    *> => no nut from here on
    when part-name (p) = "nut" display "nut"
  end-search
  *> VARYING steps another index or an item along, or chooses among the table's own indexes.
  *> GnuCOBOL sets the item to the index instead; this is the standard's rule.
  set p to 2
  move 0 to n
  search part varying n when last-aisle (p) display n end-search
  *> => 2
  set q to 1
  search part varying q when shelf (q) = 1 display part-name (q) end-search
  *> => rod
  set p r to 1
  search part varying r when shelf (p) = 7 set n to r end-search
  display n                                                 *> => 3
  search all part
    when aisle (p) = "A" and shelf (p) = 5 display part-name (p)
    *> => bar
  end-search
  search all part
    when last-aisle (p) and shelf (p) = n - 2 display part-name (p)
    *> => rod
  end-search
  search all part
    at end display "no B8"                                  *> => no B8
    when aisle (p) = "B" and shelf (p) = 8 display part-name (p)
  end-search
  goback.
