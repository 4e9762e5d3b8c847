      *> Packed signs A, C, E and F read as plus and D as minus; a
      *> stored minus zero equals zero. B is in packed-sign-b.cob.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-SIGN-NIBBLES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 CELL.
          05 PACKED PIC S999 COMP-3.
       01 ZONE-CELL.
          05 ZONED PIC S99.
       01 COPIED-G.
          05 COPIED PIC S9(5) COMP-3.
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
           MOVE X"317A" TO CELL
           PERFORM READ-CELL
           MOVE X"317C" TO CELL
           PERFORM READ-CELL
           MOVE X"317D" TO CELL
           PERFORM READ-CELL
           MOVE X"317E" TO CELL
           PERFORM READ-CELL
           MOVE X"317F" TO CELL
           PERFORM READ-CELL
           MOVE X"000D" TO CELL
           MOVE "0p" TO ZONE-CELL
           IF PACKED = ZERO
               DISPLAY "yes: PACKED = ZERO"
           ELSE
               DISPLAY "no:  PACKED = ZERO"
           END-IF
           IF PACKED IS NEGATIVE
               DISPLAY "yes: PACKED IS NEGATIVE"
           ELSE
               DISPLAY "no:  PACKED IS NEGATIVE"
           END-IF
           IF ZONED = 0
               DISPLAY "yes: ZONED = 0"
           ELSE
               DISPLAY "no:  ZONED = 0"
           END-IF
           IF ZONED < 0
               DISPLAY "yes: ZONED < 0"
           ELSE
               DISPLAY "no:  ZONED < 0"
           END-IF
           IF ZONED = PACKED
               DISPLAY "yes: ZONED = PACKED"
           ELSE
               DISPLAY "no:  ZONED = PACKED"
           END-IF
           MOVE PACKED TO SHOWN
           DISPLAY SHOWN
           COMPUTE COPIED = PACKED + 4
           MOVE "COPIED" TO RAW-TAG
           MOVE COPIED-G TO RAW-AREA
           MOVE LENGTH OF COPIED-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           STOP RUN.
       READ-CELL.
           MOVE PACKED TO SHOWN
           DISPLAY SHOWN
           COMPUTE COPIED = PACKED * 2
           MOVE "COPIED" TO RAW-TAG
           MOVE COPIED-G TO RAW-AREA
           MOVE LENGTH OF COPIED-G TO RAW-SIZE
           PERFORM SHOW-BYTES.
       SHOW-BYTES.
           PERFORM VARYING RAW-AT FROM 1 BY 1 UNTIL RAW-AT > RAW-SIZE
               MOVE LOW-VALUE TO RAW-HIGH
               MOVE RAW-BYTE (RAW-AT) TO RAW-LOW
               DIVIDE RAW-WORD BY 16 GIVING RAW-LEFT REMAINDER RAW-RIGHT
               MOVE HEX-DIGIT (RAW-LEFT + 1) TO HEX-LEFT (RAW-AT)
               MOVE HEX-DIGIT (RAW-RIGHT + 1) TO HEX-RIGHT (RAW-AT)
           END-PERFORM
           DISPLAY RAW-TAG HEX-LINE (1:RAW-SIZE * 2).

      *> => +317
      *> => COPIED          00634C
      *> => +317
      *> => COPIED          00634C
      *> => -317
      *> => COPIED          00634D
      *> => +317
      *> => COPIED          00634C
      *> => +317
      *> => COPIED          00634C
      *> => yes: PACKED = ZERO
      *> => no:  PACKED IS NEGATIVE
      *> => yes: ZONED = 0
      *> => no:  ZONED < 0
      *> => yes: ZONED = PACKED
      *> => +000
      *> => COPIED          00004C
