      *> Bytes of packed and zoned items, with each SIGN clause, from
      *> VALUE and from MOVE.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-DECIMAL-BYTES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 P1-G.
          05 P1 PIC S9 COMP-3 VALUE -7.
       01 P2-G.
          05 P2 PIC 99 COMP-3 VALUE 42.
       01 P5-G.
          05 P5 PIC S9(3)V99 PACKED-DECIMAL VALUE 806.15.
       01 P6-G.
          05 P6 PIC S9(6) COMP-3 VALUE -90817.
       01 P18-G.
          05 P18 PIC S9(18) COMP-3 VALUE 123456789012345678.
       01 P38-G.
          05 P38 PIC S9(38) COMP-3 VALUE
              -12345678901234567890123456789012345678.
       01 Z4-G.
          05 Z4 PIC 9(4) VALUE 58.
       01 ZP-G.
          05 ZP PIC S9V99 VALUE 3.09.
       01 ZN-G.
          05 ZN PIC S9V99 VALUE -3.09.
       01 LEAD-G.
          05 LEAD PIC S999 SIGN LEADING VALUE -468.
       01 LEAD-SEP-G.
          05 LEAD-SEP PIC S999 SIGN IS LEADING SEPARATE CHARACTER VALUE
              468.
       01 TRAIL-SEP-G.
          05 TRAIL-SEP PIC S99V9 SIGN TRAILING SEPARATE VALUE -46.8.
       01 STEP-NO PIC S99.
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
           MOVE "P1" TO RAW-TAG
           MOVE P1-G TO RAW-AREA
           MOVE LENGTH OF P1-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P2" TO RAW-TAG
           MOVE P2-G TO RAW-AREA
           MOVE LENGTH OF P2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P5" TO RAW-TAG
           MOVE P5-G TO RAW-AREA
           MOVE LENGTH OF P5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P6" TO RAW-TAG
           MOVE P6-G TO RAW-AREA
           MOVE LENGTH OF P6-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P18" TO RAW-TAG
           MOVE P18-G TO RAW-AREA
           MOVE LENGTH OF P18-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P38" TO RAW-TAG
           MOVE P38-G TO RAW-AREA
           MOVE LENGTH OF P38-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "Z4" TO RAW-TAG
           MOVE Z4-G TO RAW-AREA
           MOVE LENGTH OF Z4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZP" TO RAW-TAG
           MOVE ZP-G TO RAW-AREA
           MOVE LENGTH OF ZP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZN" TO RAW-TAG
           MOVE ZN-G TO RAW-AREA
           MOVE LENGTH OF ZN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "LEAD" TO RAW-TAG
           MOVE LEAD-G TO RAW-AREA
           MOVE LENGTH OF LEAD-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "LEAD-SEP" TO RAW-TAG
           MOVE LEAD-SEP-G TO RAW-AREA
           MOVE LENGTH OF LEAD-SEP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "TRAIL-SEP" TO RAW-TAG
           MOVE TRAIL-SEP-G TO RAW-AREA
           MOVE LENGTH OF TRAIL-SEP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE P6 TO P2 Z4 LEAD-SEP
           MOVE "P2" TO RAW-TAG
           MOVE P2-G TO RAW-AREA
           MOVE LENGTH OF P2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "Z4" TO RAW-TAG
           MOVE Z4-G TO RAW-AREA
           MOVE LENGTH OF Z4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "LEAD-SEP" TO RAW-TAG
           MOVE LEAD-SEP-G TO RAW-AREA
           MOVE LENGTH OF LEAD-SEP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE TRAIL-SEP TO P5 LEAD
           MOVE "P5" TO RAW-TAG
           MOVE P5-G TO RAW-AREA
           MOVE LENGTH OF P5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "LEAD" TO RAW-TAG
           MOVE LEAD-G TO RAW-AREA
           MOVE LENGTH OF LEAD-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE P5 TO ZP
           MOVE "ZP" TO RAW-TAG
           MOVE ZP-G TO RAW-AREA
           MOVE LENGTH OF ZP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY LEAD " " LEAD-SEP " " TRAIL-SEP " " P5 " " ZN
           PERFORM VARYING STEP-NO FROM -9 BY 3 UNTIL STEP-NO > 9
               MOVE STEP-NO TO ZN
               MOVE "ZN" TO RAW-TAG
               MOVE ZN-G TO RAW-AREA
               MOVE LENGTH OF ZN-G TO RAW-SIZE
               PERFORM SHOW-BYTES
           END-PERFORM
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

      *> => P1              7D
      *> => P2              042F
      *> => P5              80615C
      *> => P6              0090817D
      *> => P18             0123456789012345678C
      *> => P38             012345678901234567890123456789012345678D
      *> => Z4              30303538
      *> => ZP              333039
      *> => ZN              333079
      *> => LEAD            743638
      *> => LEAD-SEP        2B343638
      *> => TRAIL-SEP       3436382D
      *> => P2              017F
      *> => Z4              30383137
      *> => LEAD-SEP        2D383137
      *> => P5              04680D
      *> => LEAD            703436
      *> => ZP              363870
      *> => -046 -817 46.8- -046.80 -3.09
      *> => ZN              393070
      *> => ZN              363070
      *> => ZN              333070
      *> => ZN              303030
      *> => ZN              333030
      *> => ZN              363030
      *> => ZN              393030
