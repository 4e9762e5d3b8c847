      *> In a UTF-8 card image a column is a character, as editors show
      *> it, so this means what the same text means in Latin-1.
      *> RUN: %expect %s
000010 IDENTIFICATION DIVISION.                                         MENU0010
000020 PROGRAM-ID. UTF8-COLUMNS.                                        MENU0020
000030 DATA DIVISION.                                                   MENU0030
000040 WORKING-STORAGE SECTION.                                         MENU0040
000050   01 DISH PIC X(60) VALUE "Crème brûlée à la pâte dorée, glacée".MENU0050
000060 01 DRINKS PIC X(90) VALUE "Thé glacé, café frappé, pêche rôtie, gMENU0060
000070-    "âteau à la crème fraîche".                                  MENU0070
000080 PROCEDURE DIVISION.                                              MENU0080
000090     DISPLAY FUNCTION TRIM (DISH)                                 MENU0090
000100     DISPLAY FUNCTION TRIM (DRINKS)                               MENU0100
000110     GOBACK.                                                      MENU0110

      *> => Crème brûlée à la pâte dorée, glacée
      *> => Thé glacé, café frappé, pêche rôtie, gâteau à la crème fraîche
