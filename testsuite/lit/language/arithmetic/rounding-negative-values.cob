      *> Truncation is toward zero and ROUNDED is half away from zero,
      *> for either sign and every usage. Each receiver is rounded on
      *> its own from the exact result, never from a rounded one.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ROUNDNEG.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  INPUTS.
           05  PIC S9(4) VALUE +2500.
           05  PIC S9(4) VALUE -2500.
           05  PIC S9(4) VALUE -3500.
           05  PIC S9(4) VALUE +1449.
           05  PIC S9(4) VALUE -1449.
           05  PIC S9(4) VALUE -2501.
           05  PIC S9(4) VALUE -9950.
           05  PIC S9(4) VALUE +1005.
       01  REDEFINES INPUTS.
           05  MILLS PIC S9(4) OCCURS 8.
       01  I       PIC 99.
       01  CUT     PIC S99.
       01  TENTHS  PIC S99V9 COMP-3.
       01  WHOLE   PIC S99 COMP.
       01  EDITED  PIC -Z9.99.
       01  M1      PIC S99.
       01  M2      PIC S99 COMP-3.
       01  M3      PIC S99 COMP.
       01  M4      PIC S99.
       01  M5      PIC S99.
       01  BALANCE PIC S9(3)V99.
       PROCEDURE DIVISION.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 8
               COMPUTE CUT TENTHS ROUNDED WHOLE ROUNDED EDITED ROUNDED
                   = MILLS (I) / 1000
               COMPUTE M1 ROUNDED MODE NEAREST-EVEN
                       M2 ROUNDED MODE NEAREST-TOWARD-ZERO
                       M3 ROUNDED MODE TOWARD-GREATER
                       M4 ROUNDED MODE TOWARD-LESSER
                       M5 ROUNDED MODE AWAY-FROM-ZERO
                   = MILLS (I) / 1000
               DISPLAY MILLS (I) ": " CUT " " TENTHS " " WHOLE " "
                   EDITED " / " M1 " " M2 " " M3 " " M4 " " M5
           END-PERFORM
      * The sum is rounded, not the operand.
           MOVE 10 TO BALANCE
           ADD -0.005 TO BALANCE ROUNDED
           DISPLAY BALANCE
           SUBTRACT 0.001 FROM BALANCE
           DISPLAY BALANCE
           MOVE -10 TO BALANCE
           ADD 0.004 TO BALANCE
           DISPLAY BALANCE
           MULTIPLY 0.5 BY BALANCE ROUNDED
           DISPLAY BALANCE
           STOP RUN.

      *> => +2500: +02 +02.5 +03   2.50 / +02 +02 +03 +02 +03
      *> => -2500: -02 -02.5 -03 - 2.50 / -02 -02 -02 -03 -03
      *> => -3500: -03 -03.5 -04 - 3.50 / -04 -03 -03 -04 -04
      *> => +1449: +01 +01.4 +01   1.45 / +01 +01 +02 +01 +02
      *> => -1449: -01 -01.4 -01 - 1.45 / -01 -01 -01 -02 -02
      *> => -2501: -02 -02.5 -03 - 2.50 / -03 -03 -02 -03 -03
      *> => -9950: -09 -10.0 -10 - 9.95 / -10 -10 -09 -10 -10
      *> => +1005: +01 +01.0 +01   1.01 / +01 +01 +02 +01 +02
      *> => +010.00
      *> => +009.99
      *> => -009.99
      *> => -005.00
