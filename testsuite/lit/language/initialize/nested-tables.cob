      *> INITIALIZE reaches every element of nested tables, edits what
      *> is edited, and leaves FILLER and redefining items alone unless
      *> told otherwise. VALUE ALL fills each element from its start.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. INITTAB.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SHELF.
           05  TITLE-TEXT PIC X(5) VALUE ALL "ab".
           05  TITLE-NO REDEFINES TITLE-TEXT PIC 9(5).
           05  BAY OCCURS 2.
               10  FILLER  PIC X VALUE "<".
               10  SLOT OCCURS 2.
                   15  TAG PIC XXX VALUE ALL "xy".
                   15  QTY PIC S99 SIGN LEADING SEPARATE VALUE -4.
               10  PRICE   PIC Z9.9 VALUE " 1.5".
               10  PAIR    PIC X/X.
               10  FILLER  PIC X VALUE ">".
       01  I       PIC 9 VALUE 2.
       PROCEDURE DIVISION.
           MOVE "p/q" TO BAY (1) (18:3) BAY (2) (18:3)
           DISPLAY SHELF
           *> => ababa<xyx-04xyx-04 1.5p/q><xyx-04xyx-04 1.5p/q>
           MOVE ALL "#" TO SHELF
           INITIALIZE SHELF
           DISPLAY SHELF
           *> =>      #   +00   +00 0.0 / ##   +00   +00 0.0 / #
           MOVE ALL "#" TO SHELF
           INITIALIZE BAY (I)
           DISPLAY SHELF
           *> => ###########################   +00   +00 0.0 / #
           MOVE ALL "#" TO SHELF
           INITIALIZE SLOT (1, I) TITLE-NO
           DISPLAY SHELF
           *> => 00000#######   +00#############################
           MOVE ALL "#" TO SHELF
           INITIALIZE SHELF REPLACING NUMERIC BY 7
           DISPLAY SHELF
           *> => #########+07###+07############+07###+07########
           MOVE ALL "#" TO SHELF
           INITIALIZE SHELF REPLACING ALPHANUMERIC BY "mn"
               NUMERIC-EDITED BY 2.5 ALPHANUMERIC-EDITED BY "uv"
           DISPLAY SHELF
           *> => mn   #mn ###mn ### 2.5u/v##mn ###mn ### 2.5u/v#
           MOVE ALL "#" TO SHELF
           INITIALIZE SHELF WITH FILLER
           DISPLAY SHELF "|"
           *> =>          +00   +00 0.0 /      +00   +00 0.0 /  |
           MOVE ALL "#" TO SHELF
           INITIALIZE SHELF WITH FILLER ALL TO VALUE
           DISPLAY SHELF
           *> => ababa<xyx-04xyx-04 1.5###><xyx-04xyx-04 1.5###>
           STOP RUN.
