      *> EBCDIC text, zones, editing and figurative constants, and
      *> hexadecimal floats.
      *> RUN: %expect %s --dialect=mvs
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MVS-STORAGE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 TXT-G.
          05 TXT PIC X(8) VALUE "Ijs$9.z".
       01 ZU-G.
          05 ZU PIC 9(4) VALUE 8016.
       01 ZP-G.
          05 ZP PIC S9(4) VALUE 8016.
       01 ZN-G.
          05 ZN PIC S999 VALUE -120.
       01 B2-G.
          05 B2 PIC S99 COMP VALUE -77.
       01 B9-G.
          05 B9 PIC S9(9) COMP VALUE 8016.
       01 B18-G.
          05 B18 PIC S9(18) COMP VALUE -8016.
       01 N4-G.
          05 N4 PIC S9(4) COMP-5 VALUE 8016.
       01 PU-G.
          05 PU PIC 999 COMP-3 VALUE 816.
       01 PN-G.
          05 PN PIC S9(4) COMP-3 VALUE -8016.
       01 F4-G.
          05 F4 COMP-1 VALUE 8016.
       01 F4-SMALL-G.
          05 F4-SMALL COMP-1 VALUE -0.03125.
       01 F4-ZERO-G.
          05 F4-ZERO COMP-1 VALUE 0.
       01 F8-G.
          05 F8 COMP-2 VALUE -4294967297.5.
       01 SHOWN-G.
          05 SHOWN PIC -Z,ZZ9.99.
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
           MOVE "B2" TO RAW-TAG
           MOVE B2-G TO RAW-AREA
           MOVE LENGTH OF B2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B9" TO RAW-TAG
           MOVE B9-G TO RAW-AREA
           MOVE LENGTH OF B9-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "B18" TO RAW-TAG
           MOVE B18-G TO RAW-AREA
           MOVE LENGTH OF B18-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "N4" TO RAW-TAG
           MOVE N4-G TO RAW-AREA
           MOVE LENGTH OF N4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PU" TO RAW-TAG
           MOVE PU-G TO RAW-AREA
           MOVE LENGTH OF PU-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PN" TO RAW-TAG
           MOVE PN-G TO RAW-AREA
           MOVE LENGTH OF PN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F4" TO RAW-TAG
           MOVE F4-G TO RAW-AREA
           MOVE LENGTH OF F4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F4-SMALL" TO RAW-TAG
           MOVE F4-SMALL-G TO RAW-AREA
           MOVE LENGTH OF F4-SMALL-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F4-ZERO" TO RAW-TAG
           MOVE F4-ZERO-G TO RAW-AREA
           MOVE LENGTH OF F4-ZERO-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "F8" TO RAW-TAG
           MOVE F8-G TO RAW-AREA
           MOVE LENGTH OF F8-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY "ZU " ZU
           DISPLAY "ZP " ZP
           DISPLAY "ZN " ZN
           DISPLAY "B2 " B2
           DISPLAY "PU " PU
           DISPLAY "PN " PN
           COMPUTE F4 = F4 * F4-SMALL
           MOVE "F4" TO RAW-TAG
           MOVE F4-G TO RAW-AREA
           MOVE LENGTH OF F4-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE F4 TO SHOWN
           MOVE "SHOWN" TO RAW-TAG
           MOVE SHOWN-G TO RAW-AREA
           MOVE LENGTH OF SHOWN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY SHOWN
           MOVE SPACES TO TXT
           MOVE "TXT" TO RAW-TAG
           MOVE TXT-G TO RAW-AREA
           MOVE LENGTH OF TXT-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE ZEROS TO TXT
           MOVE "TXT" TO RAW-TAG
           MOVE TXT-G TO RAW-AREA
           MOVE LENGTH OF TXT-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE ZU TO TXT
           MOVE "TXT" TO RAW-TAG
           MOVE TXT-G TO RAW-AREA
           MOVE LENGTH OF TXT-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           IF ZU-G IS NUMERIC AND TXT IS NOT NUMERIC
               DISPLAY "classes hold"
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

      *> => TXT             C991A25BF94BA940
      *> => ZU              F8F0F1F6
      *> => ZP              F8F0F1C6
      *> => ZN              F1F2D0
      *> => B2              FFB3
      *> => B9              00001F50
      *> => B18             FFFFFFFFFFFFE0B0
      *> => N4              1F50
      *> => PU              816F
      *> => PN              08016D
      *> => F4              441F5000
      *> => F4-SMALL        BF800000
      *> => F4-ZERO         00000000
      *> => F8              C910000000180000
      *> => ZU 8016
      *> => ZP 801F
      *> => ZN 12}
      *> => B2 7P
      *> => PU 816
      *> => PN 801O
      *> => F4              C2FA8000
      *> => SHOWN           604040F2F5F04BF5F0
      *> => -  250.50
      *> => TXT             4040404040404040
      *> => TXT             F0F0F0F0F0F0F0F0
      *> => TXT             F8F0F1F640404040
      *> => classes hold
