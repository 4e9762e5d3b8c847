      *> --charset=ascii and --float=ieee undo those two choices of mvs.
      *> Either byte order of the float passes.
      *> RUN: %expect %s --dialect=mvs --charset=ascii --float=ieee
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MVS-AS-WORKSTATION.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 TXT-G.
          05 TXT PIC X(4) VALUE "Kb-7".
       01 B4-G.
          05 B4 PIC S9(4) COMP VALUE -508.
       01 F4-G.
          05 F4 COMP-1 VALUE -118.625.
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
           MOVE "B4" TO RAW-TAG
           MOVE B4-G TO RAW-AREA
           MOVE LENGTH OF B4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           IF TXT > "1" DISPLAY "digits first" END-IF
           IF F4-G = X"C2ED4000" OR X"0040EDC2"
               DISPLAY "IEEE 754"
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

      *> => TXT             4B622D37
      *> => B4              FE04
      *> => digits first
      *> => IEEE 754
