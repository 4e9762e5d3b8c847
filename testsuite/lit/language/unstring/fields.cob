      *> UNSTRING of table elements: several delimiters, ALL, empty
      *> fields, numeric and justified receivers, receivers that are not
      *> reached, the pointer, the tally and overflow.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. UNSTR.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SAMPLES.
           05  PIC X(14) VALUE "pear,,fig;lime".
           05  PIC X(14) VALUE "oak    elm,ash".
           05  PIC X(14) VALUE ",lengthy;b,c,d".
           05  PIC X(14) VALUE "solo          ".
       01  REDEFINES SAMPLES.
           05  SRC PIC X(14) OCCURS 4 INDEXED BY SX.
       01  PARTS.
           05  PART OCCURS 3.
               10  WORD PIC X(5).
               10  SEP  PIC X.
               10  LEN  PIC 99.
       01  PTR     PIC 99.
       01  FOUND   PIC 99.
       01  QTY     PIC 9(4).
       01  RIGHTY  PIC X(5) JUSTIFIED RIGHT.
       01  CSV     PIC X(12) VALUE "42<>ab<>7<c>".
       PROCEDURE DIVISION.
           PERFORM VARYING SX FROM 1 BY 1 UNTIL SX > 4
               MOVE ALL "?????!99" TO PARTS
               MOVE 1 TO PTR
               MOVE 10 TO FOUND
               UNSTRING SRC (SX) DELIMITED BY "," OR ";" OR ALL SPACE
                   INTO WORD (1) DELIMITER SEP (1) COUNT LEN (1)
                        WORD (2) DELIMITER SEP (2) COUNT LEN (2)
                        WORD (3) DELIMITER SEP (3) COUNT LEN (3)
                   WITH POINTER PTR TALLYING IN FOUND
                   ON OVERFLOW DISPLAY "more " WITH NO ADVANCING
                   NOT ON OVERFLOW DISPLAY "done " WITH NO ADVANCING
               END-UNSTRING
               DISPLAY PART (1) "|" PART (2) "|" PART (3) "|"
                   PTR " " FOUND
           END-PERFORM
           UNSTRING CSV DELIMITED BY "<>" INTO QTY RIGHTY WORD (1)
           DISPLAY QTY " [" RIGHTY "] [" WORD (1) "]"
           MOVE 3 TO PTR
           UNSTRING CSV INTO WORD (1) SEP (1) WORD (2) POINTER PTR
           DISPLAY "[" WORD (1) "][" SEP (1) "][" WORD (2) "] " PTR
           UNSTRING CSV DELIMITED BY "<>" INTO WORD (1) POINTER PTR
               ON OVERFLOW DISPLAY "past the end [" WORD (1) "] " PTR
           END-UNSTRING
           STOP RUN.

      *> => more pear ,04|     ,00|fig  ;03|11 13
      *> => done oak   03|elm  ,03|ash   03|15 13
      *> => more      ,00|lengt;07|b    ,01|12 13
      *> => done solo  04|?????!99|?????!99|15 11
      *> => 0042 [   ab] [7<c> ]
      *> => [<>ab<][>][7<c> ] 13
      *> => past the end [<>ab<] 13
