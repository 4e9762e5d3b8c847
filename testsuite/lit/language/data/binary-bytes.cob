      *> Sizes and bytes of binary and floating-point items on a
      *> little-endian machine; COMP is cut to its PICTURE.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-BINARY-BYTES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 B2-G.
          05 B2 PIC S99 COMP VALUE -99.
       01 B3-G.
          05 B3 PIC 999 BINARY VALUE 770.
       01 B4-G.
          05 B4 PIC S9(4) COMP-4 VALUE -2571.
       01 B5-G.
          05 B5 PIC 9(5) COMPUTATIONAL VALUE 70001.
       01 B9-G.
          05 B9 PIC S9(7)V99 COMP VALUE -1.01.
       01 B10-G.
          05 B10 PIC 9(10) COMP VALUE 9876543210.
       01 B18-G.
          05 B18 PIC S9(18) COMP VALUE -999999999999999999.
       01 N2-G.
          05 N2 PIC S99 COMP-5 VALUE -3.
       01 N4-G.
          05 N4 PIC 9(4) COMP-5 VALUE 770.
       01 N9-G.
          05 N9 PIC S9(9) COMP-5 VALUE -70001.
       01 N18-G.
          05 N18 PIC 9(18) COMP-5 VALUE 72623859790382856.
       01 F4-G.
          05 F4 COMP-1 VALUE -6.25.
       01 F8-G.
          05 F8 COMP-2 VALUE 1024.5.
       01 WIDE PIC 9(6) VALUE 654321.
       01 PTR USAGE POINTER.
       01 SIZE-OF PIC 99.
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
           MOVE "B2" TO RAW-TAG
           MOVE B2-G TO RAW-AREA
           MOVE LENGTH OF B2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B3" TO RAW-TAG
           MOVE B3-G TO RAW-AREA
           MOVE LENGTH OF B3-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B4" TO RAW-TAG
           MOVE B4-G TO RAW-AREA
           MOVE LENGTH OF B4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B5" TO RAW-TAG
           MOVE B5-G TO RAW-AREA
           MOVE LENGTH OF B5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B9" TO RAW-TAG
           MOVE B9-G TO RAW-AREA
           MOVE LENGTH OF B9-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B10" TO RAW-TAG
           MOVE B10-G TO RAW-AREA
           MOVE LENGTH OF B10-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B18" TO RAW-TAG
           MOVE B18-G TO RAW-AREA
           MOVE LENGTH OF B18-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N2" TO RAW-TAG
           MOVE N2-G TO RAW-AREA
           MOVE LENGTH OF N2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N4" TO RAW-TAG
           MOVE N4-G TO RAW-AREA
           MOVE LENGTH OF N4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N9" TO RAW-TAG
           MOVE N9-G TO RAW-AREA
           MOVE LENGTH OF N9-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N18" TO RAW-TAG
           MOVE N18-G TO RAW-AREA
           MOVE LENGTH OF N18-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F4" TO RAW-TAG
           MOVE F4-G TO RAW-AREA
           MOVE LENGTH OF F4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F8" TO RAW-TAG
           MOVE F8-G TO RAW-AREA
           MOVE LENGTH OF F8-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE WIDE TO B3 B4
           MOVE "B3" TO RAW-TAG
           MOVE B3-G TO RAW-AREA
           MOVE LENGTH OF B3-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B4" TO RAW-TAG
           MOVE B4-G TO RAW-AREA
           MOVE LENGTH OF B4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE B9 TO B5
           MOVE "B5" TO RAW-TAG
           MOVE B5-G TO RAW-AREA
           MOVE LENGTH OF B5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE LENGTH OF PTR TO SIZE-OF
           DISPLAY "POINTER " SIZE-OF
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

      *> => B2              9D
      *> => B3              0302
      *> => B4              F5F5
      *> => B5              00011171
      *> => B9              FFFFFF9B
      *> => B10             000000024CB016EA
      *> => B18             F21F494C589C0001
      *> => N2              FD
      *> => N4              0203
      *> => N9              8FEEFEFF
      *> => N18             0807060504030201
      *> => F4              0000C8C0
      *> => F8              0000000000029040
      *> => B3              0141
      *> => B4              10E1
      *> => B5              00000001
      *> => POINTER 08
