      *> Numeric and alphanumeric editing, de-editing and JUSTIFIED.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-EDITING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 AMOUNT PIC S9(5)V99.
       01 E1 PIC ZZ,ZZ9.99.
       01 E2 PIC $$$,$$9.99CR.
       01 E3 PIC **,***.**.
       01 E4 PIC +(5)9.
       01 E5 PIC ZZZZZ.ZZ.
       01 E6 PIC -ZZ9.9.
       01 E7 PIC 9(5).99DB.
       01 E8 PIC 99/99/9.
       01 E9 PIC 990B00.
       01 E10 PIC Z(4)9.99- BLANK WHEN ZERO.
       01 POSTAL PIC XXBXX/X0X.
       01 RIGHTWARD PIC X(6) JUSTIFIED RIGHT.
       PROCEDURE DIVISION.
       MAIN-LINE.
           MOVE 0 TO AMOUNT
           PERFORM EDIT-ALL
           MOVE 7.05 TO AMOUNT
           PERFORM EDIT-ALL
           MOVE -1234.5 TO AMOUNT
           PERFORM EDIT-ALL
           MOVE 98765.43 TO AMOUNT
           PERFORM EDIT-ALL
           MOVE -310.07 TO E2
           MOVE E2 TO AMOUNT
           DISPLAY AMOUNT
           MOVE "AB12Z" TO POSTAL
           DISPLAY "[" POSTAL "]"
           MOVE "OAK" TO RIGHTWARD
           DISPLAY "[" RIGHTWARD "]"
           MOVE "SYCAMORE" TO RIGHTWARD
           DISPLAY "[" RIGHTWARD "]"
           MOVE 42 TO RIGHTWARD
           DISPLAY "[" RIGHTWARD "]"
           STOP RUN.
       EDIT-ALL.
           MOVE AMOUNT TO E1 E2 E3 E4 E5 E6 E7 E8 E9 E10
           DISPLAY "|" E1 "|" E2 "|" E3 "|" E4 "|" E5 "|" E6 "|" E7 "|"
               E8 "|" E9 "|" E10 "|".

      *> => |     0.00|     $0.00  |******.**|    +0|        |   0.0|00000.00  |00/00/0|000 00|         |
      *> => |     7.05|     $7.05  |*****7.05|    +7|    7.05|   7.0|00007.05  |00/00/7|070 00|    7.05 |
      *> => | 1,234.50| $1,234.50CR|*1,234.50| -1234| 1234.50|-234.5|01234.50DB|01/23/4|340 00| 1234.50-|
      *> => |98,765.43|$98,765.43  |98,765.43|+98765|98765.43| 765.4|98765.43  |98/76/5|650 00|98765.43 |
      *> => -00310.07
      *> => [AB 12/Z0 ]
      *> => [   OAK]
      *> => [CAMORE]
      *> => [    42]
