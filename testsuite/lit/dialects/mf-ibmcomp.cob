      *> --ibmcomp widens COMP and COMP-5 but not COMP-X, and
      *> SYNCHRONIZED pads before binary and floating-point items only.
      *> RUN: %expect %s --dialect=mf --ibmcomp
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MF-IBMCOMP.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 C2-G.
          05 C2 PIC 99 COMP VALUE 7.
       01 C5-G.
          05 C5 PIC S9(5) COMP VALUE -7.
       01 C11-G.
          05 C11 PIC 9(11) COMP VALUE 7.
       01 N2-G.
          05 N2 PIC 99 COMP-5 VALUE 7.
       01 N6-G.
          05 N6 PIC S9(6) COMP-5 VALUE -7.
       01 X2-G.
          05 X2 PIC 99 COMP-X VALUE 7.
       01 X6-G.
          05 X6 PIC 9(6) COMP-X VALUE 7.
       01 PAD-HALF.
          05 FILLER PIC X.
          05 FILLER PIC S9(4) COMP SYNCHRONIZED.
       01 PAD-FULL.
          05 FILLER PIC X.
          05 FILLER PIC S9(6) COMP SYNCHRONIZED.
       01 PAD-FLOAT.
          05 FILLER PIC X.
          05 FILLER COMP-1 SYNCHRONIZED.
       01 PAD-PACKED.
          05 FILLER PIC X.
          05 FILLER PIC S9(7) COMP-3 SYNCHRONIZED.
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
           MOVE "C2" TO RAW-TAG
           MOVE C2-G TO RAW-AREA
           MOVE LENGTH OF C2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "C5" TO RAW-TAG
           MOVE C5-G TO RAW-AREA
           MOVE LENGTH OF C5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "C11" TO RAW-TAG
           MOVE C11-G TO RAW-AREA
           MOVE LENGTH OF C11-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N2" TO RAW-TAG
           MOVE N2-G TO RAW-AREA
           MOVE LENGTH OF N2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N6" TO RAW-TAG
           MOVE N6-G TO RAW-AREA
           MOVE LENGTH OF N6-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "X2" TO RAW-TAG
           MOVE X2-G TO RAW-AREA
           MOVE LENGTH OF X2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "X6" TO RAW-TAG
           MOVE X6-G TO RAW-AREA
           MOVE LENGTH OF X6-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE LENGTH OF PAD-HALF TO SIZE-OF
           DISPLAY "PAD-HALF " SIZE-OF
           MOVE LENGTH OF PAD-FULL TO SIZE-OF
           DISPLAY "PAD-FULL " SIZE-OF
           MOVE LENGTH OF PAD-FLOAT TO SIZE-OF
           DISPLAY "PAD-FLOAT " SIZE-OF
           MOVE LENGTH OF PAD-PACKED TO SIZE-OF
           DISPLAY "PAD-PACKED " SIZE-OF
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

      *> => C2              0007
      *> => C5              FFFFFFF9
      *> => C11             0000000000000007
      *> => N2              0700
      *> => N6              F9FFFFFF
      *> => X2              07
      *> => X6              000007
      *> => PAD-HALF 04
      *> => PAD-FULL 08
      *> => PAD-FLOAT 08
      *> => PAD-PACKED 05
