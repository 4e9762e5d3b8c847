      *> COMP-0 and COMP-4 have fixed sizes, a longer PICTURE becomes
      *> DISPLAY with a warning, and packed items are always signed.
      *> RUN: %expect %s --dialect=ms2
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MS2-STORAGE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 ZP-G.
          05 ZP PIC S9(4) VALUE 7303.
       01 ZN-G.
          05 ZN PIC S999 VALUE -120.
       01 C2-G.
          05 C2 PIC 99 COMP-0 VALUE 9.
       01 C5-G.
          05 C5 PIC S9(5) COMP VALUE -32768.
       01 C5-TOP-G.
          05 C5-TOP PIC S9(5) COMP-0 VALUE 32767.
       01 L2-G.
          05 L2 PIC S99 COMP-4 VALUE -9.
       01 L10-G.
          05 L10 PIC S9(10) COMP-4 VALUE 2147483647.
       01 PU-G.
          05 PU PIC 999 COMP-3 VALUE 482.
       01 P-EVEN-G.
          05 P-EVEN PIC 9(4) COMP-3 VALUE 4821.
       01 PN-G.
          05 PN PIC S9(5) COMP-3 VALUE -4821.
       01 LONG-SHORT-G.
          05 LONG-SHORT PIC S9(7) COMP-0 VALUE -42.
       01 LONG-LONG-G.
          05 LONG-LONG PIC 9(12) COMP-4 VALUE 42.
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
           MOVE "ZP" TO RAW-TAG
           MOVE ZP-G TO RAW-AREA
           MOVE LENGTH OF ZP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "ZN" TO RAW-TAG
           MOVE ZN-G TO RAW-AREA
           MOVE LENGTH OF ZN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "C2" TO RAW-TAG
           MOVE C2-G TO RAW-AREA
           MOVE LENGTH OF C2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "C5" TO RAW-TAG
           MOVE C5-G TO RAW-AREA
           MOVE LENGTH OF C5-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "C5-TOP" TO RAW-TAG
           MOVE C5-TOP-G TO RAW-AREA
           MOVE LENGTH OF C5-TOP-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "L2" TO RAW-TAG
           MOVE L2-G TO RAW-AREA
           MOVE LENGTH OF L2-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "L10" TO RAW-TAG
           MOVE L10-G TO RAW-AREA
           MOVE LENGTH OF L10-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PU" TO RAW-TAG
           MOVE PU-G TO RAW-AREA
           MOVE LENGTH OF PU-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "P-EVEN" TO RAW-TAG
           MOVE P-EVEN-G TO RAW-AREA
           MOVE LENGTH OF P-EVEN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PN" TO RAW-TAG
           MOVE PN-G TO RAW-AREA
           MOVE LENGTH OF PN-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "LONG-SHORT" TO RAW-TAG
           MOVE LONG-SHORT-G TO RAW-AREA
           MOVE LENGTH OF LONG-SHORT-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "LONG-LONG" TO RAW-TAG
           MOVE LONG-LONG-G TO RAW-AREA
           MOVE LENGTH OF LONG-LONG-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY "ZN " ZN
           ADD C5-TOP TO LONG-SHORT
           MOVE "LONG-SHORT" TO RAW-TAG
           MOVE LONG-SHORT-G TO RAW-AREA
           MOVE LENGTH OF LONG-SHORT-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           ADD 1 TO PU
           MOVE "PU" TO RAW-TAG
           MOVE PU-G TO RAW-AREA
           MOVE LENGTH OF PU-G TO RAW-SIZE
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

      *> => ZP              37333043
      *> => ZN              31327D
      *> => C2              0009
      *> => C5              8000
      *> => C5-TOP          7FFF
      *> => L2              FFFFFFF7
      *> => L10             7FFFFFFF
      *> => PU              482C
      *> => P-EVEN          04821C
      *> => PN              04821D
      *> => LONG-SHORT      3030303030344B
      *> => LONG-LONG       303030303030303030303432
      *> => ZN 12}
      *> => LONG-SHORT      30303332373245
      *> => PU              483C
