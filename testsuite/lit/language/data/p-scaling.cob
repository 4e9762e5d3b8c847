      *> P in a PICTURE scales the value and takes no storage.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-P-SCALING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 KILO-G.
          05 KILO PIC 99PPP VALUE 47000.
       01 MICRO-G.
          05 MICRO PIC SVPPP99 VALUE -.00031.
       01 BIN-K-G.
          05 BIN-K PIC S999PP COMP VALUE -51200.
       01 PLUS-K-G.
          05 PLUS-K PIC S999PPP VALUE 205000.
       01 SHOWN PIC -(7)9.9(6).
       01 PLAIN PIC 9(6) VALUE 123987.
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
           MOVE "KILO" TO RAW-TAG
           MOVE KILO-G TO RAW-AREA
           MOVE LENGTH OF KILO-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "MICRO" TO RAW-TAG
           MOVE MICRO-G TO RAW-AREA
           MOVE LENGTH OF MICRO-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "BIN-K" TO RAW-TAG
           MOVE BIN-K-G TO RAW-AREA
           MOVE LENGTH OF BIN-K-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE "PLUS-K" TO RAW-TAG
           MOVE PLUS-K-G TO RAW-AREA
           MOVE LENGTH OF PLUS-K-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE KILO TO SHOWN
           DISPLAY SHOWN
           MOVE MICRO TO SHOWN
           DISPLAY SHOWN
           MOVE BIN-K TO SHOWN
           DISPLAY SHOWN
           MOVE PLAIN TO KILO
           MOVE "KILO" TO RAW-TAG
           MOVE KILO-G TO RAW-AREA
           MOVE LENGTH OF KILO-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           COMPUTE KILO ROUNDED = 38500
           MOVE "KILO" TO RAW-TAG
           MOVE KILO-G TO RAW-AREA
           MOVE LENGTH OF KILO-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE 0.012345 TO MICRO
           MOVE "MICRO" TO RAW-TAG
           MOVE MICRO-G TO RAW-AREA
           MOVE LENGTH OF MICRO-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           COMPUTE SHOWN = KILO * MICRO
           DISPLAY SHOWN
           COMPUTE SHOWN = PLUS-K + BIN-K
           DISPLAY SHOWN
           IF KILO = 39000
               DISPLAY "yes: KILO = 39000"
           ELSE
               DISPLAY "no:  KILO = 39000"
           END-IF
           IF MICRO < 0.00034
               DISPLAY "yes: MICRO < 0.00034"
           ELSE
               DISPLAY "no:  MICRO < 0.00034"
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

      *> => KILO            3437
      *> => MICRO           3371
      *> => BIN-K           FE00
      *> => PLUS-K          323035
      *> =>    47000.000000
      *> =>       -0.000310
      *> =>   -51200.000000
      *> => KILO            3233
      *> => KILO            3339
      *> => MICRO           3334
      *> =>       13.260000
      *> =>   153800.000000
      *> => yes: KILO = 39000
      *> => no:  MICRO < 0.00034
