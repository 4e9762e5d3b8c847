      *> --trunc=bin treats every binary item as COMP-5; -std= is an
      *> alias of --dialect=.
      *> RUN: %expect %s -std=ibm --trunc=bin
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-IBM-TRUNC-BIN.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 HALF-G.
          05 HALF PIC S9(4) COMP VALUE 0.
       01 TINY-G.
          05 TINY PIC 9 BINARY VALUE 0.
       01 FULL-W-G.
          05 FULL-W PIC S9(9) COMP-4 VALUE 0.
       01 FEED PIC S9(10) VALUE -31416.
       01 SHOWN PIC -(10)9.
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
           MOVE FEED TO HALF
           MOVE "HALF" TO RAW-TAG
           MOVE HALF-G TO RAW-AREA
           MOVE LENGTH OF HALF-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           COMPUTE FEED = 0 - FEED
           MOVE FEED TO TINY
           MOVE "TINY" TO RAW-TAG
           MOVE TINY-G TO RAW-AREA
           MOVE LENGTH OF TINY-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           COMPUTE FULL-W = 2147483000 + 647
           MOVE "FULL-W" TO RAW-TAG
           MOVE FULL-W-G TO RAW-AREA
           MOVE LENGTH OF FULL-W-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE FULL-W TO SHOWN
           DISPLAY SHOWN
           MOVE HALF TO SHOWN
           DISPLAY SHOWN
           MOVE 9 TO TINY
           ADD 1 TO TINY
               ON SIZE ERROR DISPLAY "size error"
               NOT ON SIZE ERROR DISPLAY "fits"
           END-ADD
           MOVE "TINY" TO RAW-TAG
           MOVE TINY-G TO RAW-AREA
           MOVE LENGTH OF TINY-G TO RAW-SIZE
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

      *> => HALF            8548
      *> => TINY            7AB8
      *> => FULL-W          7FFFFFFF
      *> =>  2147483647
      *> =>      -31416
      *> => size error
      *> => TINY            0009
