      *> By default COMP is cut to its PICTURE; COMP-5 fills its bytes,
      *> except under ON SIZE ERROR.
      *> RUN: %expect %s --dialect=ibm
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-IBM-COMP-5.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 HALF-G.
          05 HALF PIC S9(4) COMP VALUE 0.
       01 NATIVE-U-G.
          05 NATIVE-U PIC 9(4) COMP-5 VALUE 0.
       01 SCALED-G.
          05 SCALED PIC S99V99 COMP-5 VALUE 0.
       01 HUGE-G.
          05 HUGE PIC 9(18) COMP-5 VALUE 0.
       01 FEED PIC S9(7) VALUE 31416.
       01 SHOWN PIC -(6)9.99.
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
           MOVE FEED TO HALF
           MOVE "HALF" TO RAW-TAG
           MOVE HALF-G TO RAW-AREA
           MOVE LENGTH OF HALF-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE FEED TO NATIVE-U
           MOVE "NATIVE-U" TO RAW-TAG
           MOVE NATIVE-U-G TO RAW-AREA
           MOVE LENGTH OF NATIVE-U-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           ADD 34119 TO NATIVE-U
           MOVE "NATIVE-U" TO RAW-TAG
           MOVE NATIVE-U-G TO RAW-AREA
           MOVE LENGTH OF NATIVE-U-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE NATIVE-U TO SHOWN
           DISPLAY SHOWN
           COMPUTE SCALED = 327.67
           MOVE "SCALED" TO RAW-TAG
           MOVE SCALED-G TO RAW-AREA
           MOVE LENGTH OF SCALED-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           COMPUTE SCALED = -327.68
           MOVE "SCALED" TO RAW-TAG
           MOVE SCALED-G TO RAW-AREA
           MOVE LENGTH OF SCALED-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE SCALED TO SHOWN
           DISPLAY SHOWN
           MOVE HIGH-VALUES TO HUGE-G
           DIVIDE 100 INTO HUGE
           MOVE "HUGE" TO RAW-TAG
           MOVE HUGE-G TO RAW-AREA
           MOVE LENGTH OF HUGE-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE 9998 TO NATIVE-U
           ADD 1 TO NATIVE-U
               ON SIZE ERROR DISPLAY "size error"
               NOT ON SIZE ERROR DISPLAY "fits"
           END-ADD
           MOVE "NATIVE-U" TO RAW-TAG
           MOVE NATIVE-U-G TO RAW-AREA
           MOVE LENGTH OF NATIVE-U-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           ADD 1 TO NATIVE-U
               ON SIZE ERROR DISPLAY "size error"
               NOT ON SIZE ERROR DISPLAY "fits"
           END-ADD
           MOVE "NATIVE-U" TO RAW-TAG
           MOVE NATIVE-U-G TO RAW-AREA
           MOVE LENGTH OF NATIVE-U-G TO RAW-SIZE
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

      *> => HALF            0588
      *> => NATIVE-U        7AB8
      *> => NATIVE-U        FFFF
      *> =>   65535.00
      *> => SCALED          7FFF
      *> => SCALED          8000
      *> =>    -327.68
      *> => HUGE            028F5C28F5C28F5C
      *> => fits
      *> => NATIVE-U        270F
      *> => size error
      *> => NATIVE-U        270F
