      *> The operands before TO, FROM or GIVING are summed once, before
      *> any receiver changes.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MANY-OPERANDS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 A PIC S9(4) VALUE 3.
       01 B PIC S9(4)V9 COMP-3 VALUE 10.5.
       01 C PIC S9(4) COMP VALUE 200.
       01 D PIC S9(5)V99 VALUE 0.25.
       01 SHOWN PIC -Z,ZZ9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           ADD A, B, 1 TO C, D
           DISPLAY A " " B " " C " " D
           *> => +0003 +0010.5 +0214 +00014.75
           ADD A B TO A B C
           DISPLAY A " " B " " C " " D
           *> => +0016 +0024.0 +0227 +00014.75
           SUBTRACT A C FROM C A D
           DISPLAY A " " B " " C " " D
           *> => -0227 +0024.0 -0016 -00228.25
           ADD 0.4 0.4 0.4 TO A
           DISPLAY A " " B " " C " " D
           *> => -0225 +0024.0 -0016 -00228.25
           ADD A B TO C GIVING D A
           DISPLAY A " " B " " C " " D
           *> => -0217 +0024.0 -0016 -00217.00
           SUBTRACT 1 2 B FROM 1000 GIVING B C ROUNDED
           DISPLAY A " " B " " C " " D
           *> => -0217 +0973.0 +0973 -00217.00
           ADD A B C D GIVING SHOWN
           DISPLAY SHOWN
           *> =>  1,512.00
           STOP RUN.
