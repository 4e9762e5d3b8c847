*> INSPECT sees a signed item's characters, less the sign, which the item keeps.
*> RUN: %expect %s
*> RUN: %expect %s --dialect=ibm
*> RUN: %expect %s --dialect=mvs
program-id. signed-subject.
data division.
working-storage section.
01 card.
   05 amount pic s9(5).
01 first-sign pic s9(3) sign leading.
01 apart pic s9(3) sign leading separate.
01 n pic 9.
01 shown pic -9(5).
procedure division.
  move "**123" to card
  inspect amount replacing leading "*" by "0"
  move amount to shown display shown                  *> =>  00123
  move "  123" to card
  move 0 to n
  inspect amount tallying n for leading spaces
  display n " [" card "]"                             *> => 2 [  123]
  move -45 to amount
  inspect amount replacing leading zeros by "*"
  display card (1:4)                                  *> => ***4
  inspect amount converting "*5" to "07"
  move amount to shown display shown                  *> => -00047
  move -505 to first-sign apart
  move 0 to n
  inspect first-sign tallying n for all "5" replacing all "5" by "6"
  move first-sign to shown display n shown            *> => 2-00606
  inspect apart replacing characters by "1"
  move apart to shown display shown                   *> => -00111
  goback.
