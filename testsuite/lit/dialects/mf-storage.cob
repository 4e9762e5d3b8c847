      *> Binary items take the fewest bytes that fit; COMP-X is
      *> big-endian and COMP-5 native (little-endian here).
      *> RUN: %expect %s --dialect=mf
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MF-STORAGE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 ZN-G.
          05 ZN PIC S999 VALUE -120.
       01 ZP-G.
          05 ZP PIC S999 VALUE 120.
       01 PU-G.
          05 PU PIC 99 COMP-3 VALUE 61.
       01 P38-G.
          05 P38 PIC S9(38) COMP-3 VALUE
              -86428642864286428642864286428642864213.
       01 U2-G.
          05 U2 PIC 9(2) COMP VALUE 99.
       01 S2-G.
          05 S2 PIC S9(2) COMP VALUE -99.
       01 U3-G.
          05 U3 PIC 9(3) COMP VALUE 999.
       01 S3-G.
          05 S3 PIC S9(3) COMP VALUE -999.
       01 U5-G.
          05 U5 PIC 9(5) COMP VALUE 99999.
       01 S5-G.
          05 S5 PIC S9(5) COMP VALUE -99999.
       01 U7-G.
          05 U7 PIC 9(7) COMP VALUE 9999999.
       01 S7-G.
          05 S7 PIC S9(7) COMP VALUE -9999999.
       01 U10-G.
          05 U10 PIC 9(10) COMP VALUE 9999999999.
       01 S10-G.
          05 S10 PIC S9(10) COMP VALUE -9999999999.
       01 U12-G.
          05 U12 PIC 9(12) COMP VALUE 999999999999.
       01 S12-G.
          05 S12 PIC S9(12) COMP VALUE -999999999999.
       01 U15-G.
          05 U15 PIC 9(15) COMP VALUE 999999999999999.
       01 S15-G.
          05 S15 PIC S9(15) COMP VALUE -999999999999999.
       01 U17-G.
          05 U17 PIC 9(17) COMP VALUE 99999999999999999.
       01 S17-G.
          05 S17 PIC S9(17) COMP VALUE -99999999999999999.
       01 X-1-G.
          05 X-1 PIC 9(2) COMP-X VALUE 99.
       01 X-7-G.
          05 X-7 PIC 9(7) COMP-X VALUE 66051.
       01 X-BYTES-G.
          05 X-BYTES PIC X(3) COMP-X VALUE 0.
       01 N-BYTES-G.
          05 N-BYTES PIC X(3) COMP-5 VALUE 0.
       01 N-5-G.
          05 N-5 PIC S9(5) COMP-5 VALUE -258.
       01 F8-G.
          05 F8 COMP-2 VALUE -118.625.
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
           IF F8-G = X"C05DA80000000000" OR X"0000000000A85DC0"
               DISPLAY "IEEE 754"
           END-IF
           MOVE "ZN" TO RAW-TAG
           MOVE ZN-G TO RAW-AREA
           MOVE LENGTH OF ZN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZP" TO RAW-TAG
           MOVE ZP-G TO RAW-AREA
           MOVE LENGTH OF ZP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PU" TO RAW-TAG
           MOVE PU-G TO RAW-AREA
           MOVE LENGTH OF PU-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P38" TO RAW-TAG
           MOVE P38-G TO RAW-AREA
           MOVE LENGTH OF P38-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U2" TO RAW-TAG
           MOVE U2-G TO RAW-AREA
           MOVE LENGTH OF U2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S2" TO RAW-TAG
           MOVE S2-G TO RAW-AREA
           MOVE LENGTH OF S2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U3" TO RAW-TAG
           MOVE U3-G TO RAW-AREA
           MOVE LENGTH OF U3-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S3" TO RAW-TAG
           MOVE S3-G TO RAW-AREA
           MOVE LENGTH OF S3-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U5" TO RAW-TAG
           MOVE U5-G TO RAW-AREA
           MOVE LENGTH OF U5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S5" TO RAW-TAG
           MOVE S5-G TO RAW-AREA
           MOVE LENGTH OF S5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U7" TO RAW-TAG
           MOVE U7-G TO RAW-AREA
           MOVE LENGTH OF U7-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S7" TO RAW-TAG
           MOVE S7-G TO RAW-AREA
           MOVE LENGTH OF S7-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U10" TO RAW-TAG
           MOVE U10-G TO RAW-AREA
           MOVE LENGTH OF U10-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S10" TO RAW-TAG
           MOVE S10-G TO RAW-AREA
           MOVE LENGTH OF S10-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U12" TO RAW-TAG
           MOVE U12-G TO RAW-AREA
           MOVE LENGTH OF U12-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S12" TO RAW-TAG
           MOVE S12-G TO RAW-AREA
           MOVE LENGTH OF S12-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U15" TO RAW-TAG
           MOVE U15-G TO RAW-AREA
           MOVE LENGTH OF U15-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S15" TO RAW-TAG
           MOVE S15-G TO RAW-AREA
           MOVE LENGTH OF S15-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "U17" TO RAW-TAG
           MOVE U17-G TO RAW-AREA
           MOVE LENGTH OF U17-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "S17" TO RAW-TAG
           MOVE S17-G TO RAW-AREA
           MOVE LENGTH OF S17-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "X-1" TO RAW-TAG
           MOVE X-1-G TO RAW-AREA
           MOVE LENGTH OF X-1-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "X-7" TO RAW-TAG
           MOVE X-7-G TO RAW-AREA
           MOVE LENGTH OF X-7-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "X-BYTES" TO RAW-TAG
           MOVE X-BYTES-G TO RAW-AREA
           MOVE LENGTH OF X-BYTES-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N-BYTES" TO RAW-TAG
           MOVE N-BYTES-G TO RAW-AREA
           MOVE LENGTH OF N-BYTES-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N-5" TO RAW-TAG
           MOVE N-5-G TO RAW-AREA
           MOVE LENGTH OF N-5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE 789258 TO X-BYTES N-BYTES
           MOVE "X-BYTES" TO RAW-TAG
           MOVE X-BYTES-G TO RAW-AREA
           MOVE LENGTH OF X-BYTES-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N-BYTES" TO RAW-TAG
           MOVE N-BYTES-G TO RAW-AREA
           MOVE LENGTH OF N-BYTES-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY ZN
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

      *> => IEEE 754
      *> => ZN              313270
      *> => ZP              313230
      *> => PU              061F
      *> => P38             086428642864286428642864286428642864213D
      *> => U2              63
      *> => S2              9D
      *> => U3              03E7
      *> => S3              FC19
      *> => U5              01869F
      *> => S5              FE7961
      *> => U7              98967F
      *> => S7              FF676981
      *> => U10             02540BE3FF
      *> => S10             FDABF41C01
      *> => U12             E8D4A50FFF
      *> => S12             FF172B5AF001
      *> => U15             038D7EA4C67FFF
      *> => S15             FC72815B398001
      *> => U17             016345785D89FFFF
      *> => S17             FE9CBA87A2760001
      *> => X-1             63
      *> => X-7             010203
      *> => X-BYTES         000000
      *> => N-BYTES         000000
      *> => N-5             FEFEFF
      *> => X-BYTES         0C0B0A
      *> => N-BYTES         0A0B0C
      *> => -120
