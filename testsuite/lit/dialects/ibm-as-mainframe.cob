      *> --charset=ebcdic and --float=hex give ibm the storage of mvs.
      *> RUN: %expect %s --dialect=ibm --charset=ebcdic --float=hex
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-IBM-AS-MAINFRAME.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 TXT-G.
          05 TXT PIC X(4) VALUE "Kb-7".
       01 ZN-G.
          05 ZN PIC S999 VALUE -508.
       01 F4-G.
          05 F4 COMP-1 VALUE -118.625.
       01 F8-G.
          05 F8 COMP-2 VALUE 0.15625.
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
           MOVE "ZN" TO RAW-TAG
           MOVE ZN-G TO RAW-AREA
           MOVE LENGTH OF ZN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F4" TO RAW-TAG
           MOVE F4-G TO RAW-AREA
           MOVE LENGTH OF F4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F8" TO RAW-TAG
           MOVE F8-G TO RAW-AREA
           MOVE LENGTH OF F8-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY TXT
           IF TXT < "1" DISPLAY "letters first" END-IF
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

      *> => TXT             D28260F7
      *> => ZN              F5F0D8
      *> => F4              C276A000
      *> => F8              4028000000000000
      *> => Kb-7
      *> => letters first
