      *> A store into a packed item writes the receiver's own sign code
      *> (C, D, or F if unsigned) and a zero in the spare half- byte of
      *> an even-digit item, so equal values have equal bytes.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PACKSIGN.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  U5      PIC 9(5) COMP-3 VALUE 12345.
       01  S5      PIC S9(5) COMP-3 VALUE -67891.
       01  ZONED   PIC S9(7) VALUE -7654321.
       01  BIN     PIC S9(9) COMP VALUE 918273.
       01  RESULTS.
           05  G-SIGNED.
               10  TO-S5 PIC S9(5) COMP-3.
           05  G-UNSIGNED.
               10  TO-U5 PIC 9(5) COMP-3.
           05  G-EVEN.
               10  TO-S4 PIC S9(4) COMP-3.
           05  G-SCALED.
               10  TO-UV PIC 99V99 COMP-3.
       01  DIGITS  PIC X(16) VALUE "0123456789ABCDEF".
       01  HEX     PIC X(28).
       01  I       PIC 99.
       01  P       PIC 99.
       01  BYTE    PIC 999.
       01  HI      PIC 99.
       01  LO      PIC 99.
       PROCEDURE DIVISION.
       MAIN.
           MOVE U5 TO TO-S5 TO-U5 TO-S4 TO-UV
           PERFORM SHOW
           MOVE S5 TO TO-S5 TO-U5 TO-S4 TO-UV
           PERFORM SHOW
           MOVE ZONED TO TO-S5 TO-U5 TO-S4 TO-UV
           PERFORM SHOW
           MOVE BIN TO TO-S5 TO-U5 TO-S4 TO-UV
           PERFORM SHOW
           MOVE ZERO TO TO-S5 TO-U5 TO-S4 TO-UV
           PERFORM SHOW
           COMPUTE TO-S5 TO-U5 TO-S4 TO-UV = 3 - 45.5
           PERFORM SHOW
           ADD 50 TO TO-S5 TO-U5 TO-S4 TO-UV
           PERFORM SHOW
           MOVE U5 TO TO-S5 TO-U5
           IF TO-S5 = TO-U5 DISPLAY "same value" END-IF
           IF G-SIGNED NOT = G-UNSIGNED DISPLAY "other bytes" END-IF
           MOVE X"00000D" TO G-SIGNED
           IF TO-S5 = 0 AND TO-S5 NOT < 0 AND TO-S5 NOT NEGATIVE
               DISPLAY "minus zero is zero"
           END-IF
           STOP RUN.
       SHOW.
           MOVE SPACES TO HEX
           MOVE 1 TO P
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 12
               COMPUTE BYTE = FUNCTION ORD (RESULTS (I:1)) - 1
               DIVIDE BYTE BY 16 GIVING HI REMAINDER LO
               STRING DIGITS (HI + 1:1) DIGITS (LO + 1:1)
                   DELIMITED SIZE INTO HEX POINTER P
               IF FUNCTION MOD (I, 3) = 0 ADD 1 TO P END-IF
           END-PERFORM
           DISPLAY HEX (1:27).

      *> => 12345C 12345F 02345C 04500F
      *> => 67891D 67891F 07891D 09100F
      *> => 54321D 54321F 04321D 02100F
      *> => 18273C 18273F 08273C 07300F
      *> => 00000C 00000F 00000C 00000F
      *> => 00042D 00042F 00042D 04250F
      *> => 00008C 00092F 00008C 09250F
      *> => same value
      *> => other bytes
      *> => minus zero is zero
