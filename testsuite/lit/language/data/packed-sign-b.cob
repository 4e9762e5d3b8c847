      *> Sign B reads as minus, and C or D is written back. GnuCOBOL
      *> 3.1.2 reads B as plus.
      *> RUN: %expect %s --dialect=gnu
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-PACKED-SIGN-B.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 PACKED-G.
          05 PACKED PIC S999 COMP-3.
       01 SHOWN PIC +999.
       01 RAW-TAG PIC X(16).
       01 RAW-AREA PIC X(40).
       01 RAW-TABLE REDEFINES RAW-AREA.
          05 RAW-BYTE PIC X OCCURS 40.
       01 RAW-SIZE PIC 99.
       01 RAW-AT PIC 99.
       01 RAW-WORD PIC 9(4) COMP.
       01 RAW-HALVES REDEFINES RAW-WORD.
          05 RAW-HIGH PIC X.
          05 RAW-LOW PIC X.
       01 RAW-LEFT PIC 99.
       01 RAW-RIGHT PIC 99.
       01 HEX-ALPHABET PIC X(16) VALUE "0123456789ABCDEF".
       01 HEX-TABLE REDEFINES HEX-ALPHABET.
          05 HEX-DIGIT PIC X OCCURS 16.
       01 HEX-LINE.
          05 HEX-PAIR OCCURS 40.
             10 HEX-LEFT PIC X.
             10 HEX-RIGHT PIC X.
       PROCEDURE DIVISION.
       MAIN-LINE.
           MOVE X"317B" TO PACKED-G
           MOVE PACKED TO SHOWN
           DISPLAY SHOWN
           IF PACKED < 0 DISPLAY "negative" END-IF
           ADD 17 TO PACKED
           MOVE "PACKED" TO RAW-TAG
           MOVE PACKED-G TO RAW-AREA
           MOVE LENGTH OF PACKED-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE X"317A" TO PACKED-G
           ADD 17 TO PACKED
           MOVE "PACKED" TO RAW-TAG
           MOVE PACKED-G TO RAW-AREA
           MOVE LENGTH OF PACKED-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           STOP RUN.
       SHOW-BYTES.
           PERFORM VARYING RAW-AT FROM 1 BY 1 UNTIL RAW-AT > RAW-SIZE
               MOVE LOW-VALUE TO RAW-HIGH
               MOVE RAW-BYTE (RAW-AT) TO RAW-LOW
               DIVIDE RAW-WORD BY 16 GIVING RAW-LEFT REMAINDER RAW-RIGHT
               MOVE HEX-DIGIT (RAW-LEFT + 1) TO HEX-LEFT (RAW-AT)
               MOVE HEX-DIGIT (RAW-RIGHT + 1) TO HEX-RIGHT (RAW-AT)
           END-PERFORM
           DISPLAY RAW-TAG HEX-LINE (1:RAW-SIZE * 2).

      *> => -317
      *> => negative
      *> => PACKED          300D
      *> => PACKED          334C
