      *> ROUNDED goes half away from zero, receiver by receiver, and
      *> comes before editing.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-ROUNDED.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 SRC PIC S99V999.
       01 CUT PIC S99V99.
       01 NEAR PIC S99V99.
       01 WHOLE PIC S999 COMP.
       01 TENTH PIC S999V9 COMP-3.
       01 SHOWN PIC $$$9.99-.
       PROCEDURE DIVISION.
       MAIN-LINE.
           MOVE 2.344 TO SRC
           PERFORM ROUND-ALL
           MOVE 2.345 TO SRC
           PERFORM ROUND-ALL
           MOVE -2.345 TO SRC
           PERFORM ROUND-ALL
           MOVE 2.5 TO SRC
           PERFORM ROUND-ALL
           MOVE -3.5 TO SRC
           PERFORM ROUND-ALL
           MOVE 0.995 TO SRC
           PERFORM ROUND-ALL
           MOVE 49.950 TO SRC
           PERFORM ROUND-ALL
           MULTIPLY 1.175 BY 19.99 GIVING SHOWN ROUNDED
           DISPLAY SHOWN
           DIVIDE 3 INTO 2 GIVING NEAR ROUNDED CUT
           DISPLAY NEAR " " CUT
           SUBTRACT 0.005 FROM NEAR ROUNDED CUT
           DISPLAY NEAR " " CUT
           STOP RUN.
       ROUND-ALL.
           COMPUTE CUT NEAR ROUNDED WHOLE ROUNDED TENTH ROUNDED SHOWN
               ROUNDED = SRC
           DISPLAY SRC " " CUT " " NEAR " " WHOLE " " TENTH " " SHOWN
               "|".

      *> => +02.344 +02.34 +02.34 +002 +002.3   $2.34 |
      *> => +02.345 +02.34 +02.35 +002 +002.3   $2.35 |
      *> => -02.345 -02.34 -02.35 -002 -002.3   $2.35-|
      *> => +02.500 +02.50 +02.50 +003 +002.5   $2.50 |
      *> => -03.500 -03.50 -03.50 -004 -003.5   $3.50-|
      *> => +00.995 +00.99 +01.00 +001 +001.0   $1.00 |
      *> => +49.950 +49.95 +49.95 +050 +050.0  $49.95 |
      *> =>  $23.49
      *> => +00.67 +00.66
      *> => +00.67 +00.65
