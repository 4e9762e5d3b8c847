*> UNSTRING splits text at delimiters, and can report each delimiter and each field's length.
*> RUN: %expect %s
program-id. splitting.
data division.
working-storage section.
01 source-text pic x(20) value "red,green;;blue  42".
01 a pic x(5).
01 b pic x(5).
01 c pic x(5).
01 mark-a pic xx.
01 mark-b pic xx.
01 size-a pic 99.
01 size-b pic 99.
01 amount pic 9(3).
01 place pic 99.
01 fields pic 99.
procedure division.
  unstring source-text delimited by "," into a b
  display "[" a "][" b "]"                                  *> => [red  ][green]
  unstring source-text delimited by "," or ";;"
    into a delimiter in mark-a count in size-a
         b delimiter in mark-b count in size-b
    on overflow display "text is left over"                 *> => text is left over
  end-unstring
  display "[" mark-a "]" size-a "[" mark-b "]" size-b       *> => [, ]03[;;]05
  *> ALL takes a run of delimiters as one. TALLYING adds to what its item holds.
  move 5 to place
  move 10 to fields
  unstring source-text delimited by all ";" or all space into a b amount
    with pointer place tallying in fields
    not on overflow display a "|" b "|" amount              *> => green|blue |042
  end-unstring
  display place " " fields                                  *> => 21 13
  *> With no delimiter, each receiver takes its own length.
  unstring source-text into a mark-a c
  display a "|" mark-a "|" c                                *> => red,g|re|en;;b
  move 21 to place
  unstring source-text into a pointer place
    on overflow display "outside: " a                       *> => outside: red,g
  end-unstring
  goback.
