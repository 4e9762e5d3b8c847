      *> Sizes, bytes and DISPLAY of each usage.
      *> RUN: %expect %s --dialect=ibm
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-IBM-STORAGE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 TXT-G.
          05 TXT PIC X(3) VALUE "Az9".
       01 ZU-G.
          05 ZU PIC 999 VALUE 120.
       01 ZP-G.
          05 ZP PIC S999 VALUE 120.
       01 ZN-G.
          05 ZN PIC S999 VALUE -120.
       01 ZV-G.
          05 ZV PIC S99V99 VALUE -45.67.
       01 ZA-G.
          05 ZA PIC S9V9 VALUE 8.9.
       01 B1-G.
          05 B1 PIC S9 COMP VALUE -2.
       01 B4-G.
          05 B4 PIC 9(4) BINARY VALUE 9001.
       01 B5-G.
          05 B5 PIC S9(5) COMP-4 VALUE -70003.
       01 B9-G.
          05 B9 PIC S9(7)V99 COMP VALUE 512.25.
       01 B10-G.
          05 B10 PIC S9(10) COMP VALUE -1.
       01 B18-G.
          05 B18 PIC 9(18) COMP VALUE 987654321012345678.
       01 N2-G.
          05 N2 PIC S99 COMP-5 VALUE -3.
       01 N9-G.
          05 N9 PIC 9(9) COMP-5 VALUE 66051.
       01 PU-G.
          05 PU PIC 9(4) COMP-3 VALUE 3071.
       01 PP-G.
          05 PP PIC S999V99 COMP-3 VALUE 60.25.
       01 PN-G.
          05 PN PIC S9(6) PACKED-DECIMAL VALUE -4410.
       01 SINGLE COMP-1.
       01 WIDE COMP-2.
       01 SIZE-OF PIC 9.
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
           MOVE "TXT" TO RAW-TAG
           MOVE TXT-G TO RAW-AREA
           MOVE LENGTH OF TXT-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZU" TO RAW-TAG
           MOVE ZU-G TO RAW-AREA
           MOVE LENGTH OF ZU-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZP" TO RAW-TAG
           MOVE ZP-G TO RAW-AREA
           MOVE LENGTH OF ZP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZN" TO RAW-TAG
           MOVE ZN-G TO RAW-AREA
           MOVE LENGTH OF ZN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZV" TO RAW-TAG
           MOVE ZV-G TO RAW-AREA
           MOVE LENGTH OF ZV-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZA" TO RAW-TAG
           MOVE ZA-G TO RAW-AREA
           MOVE LENGTH OF ZA-G TO RAW-SIZE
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
           MOVE "N9" TO RAW-TAG
           MOVE N9-G TO RAW-AREA
           MOVE LENGTH OF N9-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PU" TO RAW-TAG
           MOVE PU-G TO RAW-AREA
           MOVE LENGTH OF PU-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PP" TO RAW-TAG
           MOVE PP-G TO RAW-AREA
           MOVE LENGTH OF PP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PN" TO RAW-TAG
           MOVE PN-G TO RAW-AREA
           MOVE LENGTH OF PN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY "ZU " ZU
           DISPLAY "ZP " ZP
           DISPLAY "ZN " ZN
           DISPLAY "ZV " ZV
           DISPLAY "ZA " ZA
           DISPLAY "B1 " B1
           DISPLAY "B4 " B4
           DISPLAY "B5 " B5
           DISPLAY "B9 " B9
           DISPLAY "PU " PU
           DISPLAY "PP " PP
           DISPLAY "PN " PN
           MOVE LENGTH OF SINGLE TO SIZE-OF
           DISPLAY SIZE-OF
           MOVE LENGTH OF WIDE TO SIZE-OF
           DISPLAY SIZE-OF
           MOVE "07R" TO ZN-G
           ADD ZN TO ZP
           MOVE "ZP" TO RAW-TAG
           MOVE ZP-G TO RAW-AREA
           MOVE LENGTH OF ZP-G TO RAW-SIZE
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

      *> => TXT             417A39
      *> => ZU              313230
      *> => ZP              31327B
      *> => ZN              31327D
      *> => ZV              34353650
      *> => ZA              3849
      *> => B1              FFFE
      *> => B4              2329
      *> => B5              FFFEEE8D
      *> => B9              0000C819
      *> => B10             FFFFFFFFFFFFFFFF
      *> => B18             0DB4DA5F44D20B4E
      *> => N2              FFFD
      *> => N9              00010203
      *> => PU              03071F
      *> => PP              06025C
      *> => PN              0004410D
      *> => ZU 120
      *> => ZP 12{
      *> => ZN 12}
      *> => ZV 456P
      *> => ZA 8I
      *> => B1 K
      *> => B4 9001
      *> => B5 7000L
      *> => B9 000051225
      *> => PU 3071
      *> => PP 06025
      *> => PN 00441}
      *> => 4
      *> => 8
      *> => ZP              303441
