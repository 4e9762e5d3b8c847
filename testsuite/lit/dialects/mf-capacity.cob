      *> COMP-X and COMP-5 fill their bytes even under --trunc=std, the
      *> nines limit them under a SIZE ERROR phrase, and a negative MOVE
      *> stores the complement.
      *> RUN: %expect %s --dialect=mf --trunc=std
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MF-CAPACITY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 ONE-BYTE-G.
          05 ONE-BYTE PIC 99 COMP-X VALUE 0.
       01 TWO-BYTES-G.
          05 TWO-BYTES PIC XX COMP-X VALUE 0.
       01 EIGHT-BYTES-G.
          05 EIGHT-BYTES PIC X(8) COMP-X VALUE 0.
       01 NATIVE-U-G.
          05 NATIVE-U PIC 9(4) COMP-5 VALUE 0.
       01 PLAIN-G.
          05 PLAIN PIC 99 COMP VALUE 0.
       01 FEED PIC S9(5) VALUE 250.
       01 SHOWN PIC Z(19)9.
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
           MOVE FEED TO ONE-BYTE PLAIN
           MOVE "ONE-BYTE" TO RAW-TAG
           MOVE ONE-BYTE-G TO RAW-AREA
           MOVE LENGTH OF ONE-BYTE-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PLAIN" TO RAW-TAG
           MOVE PLAIN-G TO RAW-AREA
           MOVE LENGTH OF PLAIN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           COMPUTE NATIVE-U = FEED * 260
           MOVE "NATIVE-U" TO RAW-TAG
           MOVE NATIVE-U-G TO RAW-AREA
           MOVE LENGTH OF NATIVE-U-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE 99 TO ONE-BYTE
           ADD 1 TO ONE-BYTE
               ON SIZE ERROR DISPLAY "size error"
               NOT ON SIZE ERROR DISPLAY "fits"
           END-ADD
           MOVE "ONE-BYTE" TO RAW-TAG
           MOVE ONE-BYTE-G TO RAW-AREA
           MOVE LENGTH OF ONE-BYTE-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           ADD 1 TO ONE-BYTE
               NOT ON SIZE ERROR DISPLAY "wrongly stored"
           END-ADD
           MOVE "ONE-BYTE" TO RAW-TAG
           MOVE ONE-BYTE-G TO RAW-AREA
           MOVE LENGTH OF ONE-BYTE-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           ADD 1 TO ONE-BYTE
           MOVE "ONE-BYTE" TO RAW-TAG
           MOVE ONE-BYTE-G TO RAW-AREA
           MOVE LENGTH OF ONE-BYTE-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE -300 TO FEED
           MOVE FEED TO TWO-BYTES NATIVE-U
           MOVE "TWO-BYTES" TO RAW-TAG
           MOVE TWO-BYTES-G TO RAW-AREA
           MOVE LENGTH OF TWO-BYTES-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "NATIVE-U" TO RAW-TAG
           MOVE NATIVE-U-G TO RAW-AREA
           MOVE LENGTH OF NATIVE-U-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE TWO-BYTES TO SHOWN
           DISPLAY SHOWN
           MOVE HIGH-VALUES TO EIGHT-BYTES-G
           MOVE EIGHT-BYTES TO SHOWN
           DISPLAY SHOWN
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

      *> => ONE-BYTE        FA
      *> => PLAIN           32
      *> => NATIVE-U        E8FD
      *> => size error
      *> => ONE-BYTE        63
      *> => ONE-BYTE        63
      *> => ONE-BYTE        64
      *> => TWO-BYTES       FED4
      *> => NATIVE-U        D4FE
      *> =>                65236
      *> => 18446744073709551615
