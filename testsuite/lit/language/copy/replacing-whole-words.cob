      *> COPY REPLACING matches whole text words across line ends, never
      *> looks inside a literal or a longer word, and does not scan its
      *> own output again, so two names can be swapped. GnuCOBOL 3.1.2
      *> misses "EAST" after another pair has half matched, so the
      *> "sunrise" line is from the standard.
      *> RUN: %expect %s -I %S/Inputs
       IDENTIFICATION DIVISION.
       PROGRAM-ID. COPYWORD.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  EAST      PIC X(4) VALUE "east".
       01  WEST      PIC X(4) VALUE "west".
       01  EAST-GATE PIC X(4) VALUE "gate".
       COPY "account.cpy" REPLACING ==:WHO:== BY ==BUYER==
           ==(WIDTH)== BY ==(3)== LEADING ==OLD== BY ==BYE==.
       COPY "account.cpy" REPLACING ==:WHO:== BY ==SELLER==
           ==(WIDTH)== BY ==(6)== TRAILING ==-NOTE== BY ==-MEMO==.
       PROCEDURE DIVISION.
           COPY "compass.cpy".
           COPY "compass.cpy" REPLACING EAST BY WEST WEST BY EAST.
           COPY "compass.cpy" REPLACING "EAST" BY "sunrise"
               ==DISPLAY EAST-GATE WEST== BY ==DISPLAY "one match"==.
           DISPLAY BUYER-CODE " " SELLER-CODE
           DISPLAY BYE-NOTE OF BUYER-REC " " OLD-MEMO OF SELLER-REC
           STOP RUN.

      *> => EAST east west EAST WEST
      *> => gatewest
      *> => EAST west east EAST WEST
      *> => gateeast
      *> => sunrise east west EAST WEST
      *> => one match
      *> => 012 000012
      *> => OLD :WHO: OLD :WHO:
