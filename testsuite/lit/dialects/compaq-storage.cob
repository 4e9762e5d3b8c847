      *> Little-endian binary, overpunched signs and 31 digits;
      *> --arith=standard keeps an overflowing receiver with no SIZE
      *> ERROR phrase.
      *> RUN: %expect %s --dialect=compaq --arith=standard
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-COMPAQ-STORAGE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 ZP-G.
          05 ZP PIC S999 VALUE 120.
       01 ZN-G.
          05 ZN PIC S999 VALUE -120.
       01 B1-G.
          05 B1 PIC S9 COMP VALUE -2.
       01 B4-G.
          05 B4 PIC 9(4) COMP VALUE 258.
       01 B5-G.
          05 B5 PIC S9(5) BINARY VALUE -70003.
       01 B10-G.
          05 B10 PIC 9(10) COMP VALUE 4328719365.
       01 N9-G.
          05 N9 PIC 9(9) COMP-5 VALUE 66051.
       01 PU-G.
          05 PU PIC 9(4) COMP-3 VALUE 3071.
       01 P31-G.
          05 P31 PIC S9(31) COMP-3 VALUE
              1234567890123456789012345678901.
       01 SMALL-G.
          05 SMALL PIC 99 VALUE 95.
       01 RAW-TAG PIC X(16).
       01 RAW-AREA PIC X(40).
       01 RAW-TABLE REDEFINES RAW-AREA.
          05 RAW-BYTE PIC X OCCURS 40.
       01 RAW-SIZE PIC 99.
       01 RAW-AT PIC 99.
       01 RAW-WORD PIC 9(4) COMP.
       01 RAW-HALVES REDEFINES RAW-WORD.
          05 RAW-LOW PIC X.
          05 RAW-HIGH PIC X.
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
           MOVE "ZP" TO RAW-TAG
           MOVE ZP-G TO RAW-AREA
           MOVE LENGTH OF ZP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZN" TO RAW-TAG
           MOVE ZN-G TO RAW-AREA
           MOVE LENGTH OF ZN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B1" TO RAW-TAG
           MOVE B1-G TO RAW-AREA
           MOVE LENGTH OF B1-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B4" TO RAW-TAG
           MOVE B4-G TO RAW-AREA
           MOVE LENGTH OF B4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B5" TO RAW-TAG
           MOVE B5-G TO RAW-AREA
           MOVE LENGTH OF B5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B10" TO RAW-TAG
           MOVE B10-G TO RAW-AREA
           MOVE LENGTH OF B10-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N9" TO RAW-TAG
           MOVE N9-G TO RAW-AREA
           MOVE LENGTH OF N9-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PU" TO RAW-TAG
           MOVE PU-G TO RAW-AREA
           MOVE LENGTH OF PU-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P31" TO RAW-TAG
           MOVE P31-G TO RAW-AREA
           MOVE LENGTH OF P31-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "SMALL" TO RAW-TAG
           MOVE SMALL-G TO RAW-AREA
           MOVE LENGTH OF SMALL-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY "ZN " ZN
           ADD 10 TO SMALL B4
           MOVE "SMALL" TO RAW-TAG
           MOVE SMALL-G TO RAW-AREA
           MOVE LENGTH OF SMALL-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B4" TO RAW-TAG
           MOVE B4-G TO RAW-AREA
           MOVE LENGTH OF B4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MULTIPLY 100 BY B4
           MOVE "B4" TO RAW-TAG
           MOVE B4-G TO RAW-AREA
           MOVE LENGTH OF B4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           COMPUTE P31 = P31 * 9
           MOVE "P31" TO RAW-TAG
           MOVE P31-G TO RAW-AREA
           MOVE LENGTH OF P31-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           IF ZP-G NOT = 7 AND SMALL-G = SMALL
               DISPLAY "text against an integer"
           END-IF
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

      *> => ZP              31327B
      *> => ZN              31327D
      *> => B1              FEFF
      *> => B4              0201
      *> => B5              8DEEFEFF
      *> => B10             0504030201000000
      *> => N9              03020100
      *> => PU              03071F
      *> => P31             1234567890123456789012345678901C
      *> => SMALL           3935
      *> => ZN 12}
      *> => SMALL           3935
      *> => B4              0C01
      *> => B4              0C01
      *> => P31             1234567890123456789012345678901C
      *> => text against an integer
