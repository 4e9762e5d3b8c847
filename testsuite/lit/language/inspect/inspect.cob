*> INSPECT counts, replaces and converts characters. TRANSFORM is an older CONVERTING.
*> RUN: %expect %s
program-id. inspecting.
data division.
working-storage section.
01 phrase pic x(16).
01 n pic 99.
01 m pic 99.
01 old-letters pic x(3) value "abn".
01 new-letters pic x(3) value "OBM".
01 pair pic xx value "an".
procedure division.
  move "  banana, bandan" to phrase
  move 0 to n m
  inspect phrase tallying n for all "a" m for leading spaces
  display n " " m                                           *> => 05 02
  move 0 to n m
  inspect phrase tallying n for characters before initial ","
  inspect phrase tallying m for all pair after initial ","
  display n " " m                                           *> => 08 02
  move 0 to n
  inspect phrase tallying n for all "b" "d"
  display n                                                 *> => 03
  inspect phrase replacing first pair by "AN" leading space by "_"
  display phrase                                            *> => __bANana, bandan
  inspect phrase replacing all pair by spaces after ","
  display "[" phrase "]"                                    *> => [__bANana, b  d  ]
  inspect phrase replacing characters by "*" before "A"
  display "[" phrase "]"                                    *> => [***ANana, b  d  ]
  move "  banana, bandan" to phrase
  inspect phrase converting "abn" to "ABN" after ","
  display phrase                                            *> =>   banana, BANdAN
  inspect phrase converting old-letters to new-letters before ","
  display phrase                                            *> =>   BOMOMO, BANdAN
  inspect phrase converting old-letters to zeros
  inspect phrase converting "BN" to spaces
  display "[" phrase "]"                                    *> => [   OMOMO,  A dA ]
  transform phrase from "OMA" to "oma"
  display "[" phrase "]"                                    *> => [   omomo,  a da ]
  goback.
