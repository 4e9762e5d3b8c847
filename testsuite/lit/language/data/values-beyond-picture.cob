      *> The PICTURE does not bound what an item holds: COMP-5 uses all
      *> its bits, and a group move can fill a binary item. Arithmetic,
      *> comparison and MOVE use the whole value, as in GnuCOBOL 3.1.2.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BEYOND.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  NATIVE-2 PIC 9(4) COMP-5.
       01  NATIVE-4 PIC S9(5) COMP-5.
       01  NATIVE-8 PIC 9(10) COMP-5.
       01  HOLDER.
           05  HALF PIC 9(3) COMP.
           05  FULL-WORD PIC S9(5) COMP.
       01  WIDE    PIC S9(20).
       01  FOUR    PIC 9(4).
       01  TURNS   PIC 9(6) VALUE 0.
       PROCEDURE DIVISION.
           COMPUTE NATIVE-2 = 60000
           COMPUTE NATIVE-4 = -2000000000
           COMPUTE NATIVE-8 = 9000000000 * 1000000000
           COMPUTE WIDE = NATIVE-2 * NATIVE-2
           DISPLAY WIDE
           COMPUTE WIDE = NATIVE-4 * NATIVE-2 + NATIVE-4
           DISPLAY WIDE
           COMPUTE WIDE = NATIVE-8 * 3
           DISPLAY WIDE
           MOVE NATIVE-2 TO WIDE
           ADD 1234 TO NATIVE-2
           MOVE NATIVE-2 TO FOUR
           DISPLAY WIDE " " FOUR
           MOVE 9000 TO NATIVE-2
           COMPUTE WIDE = 40000
           PERFORM UNTIL NATIVE-2 > WIDE
               ADD 1000 TO NATIVE-2
               ADD 1 TO TURNS
           END-PERFORM
           DISPLAY TURNS
           IF NATIVE-2 > 9999 DISPLAY "COMP-5 above 9999" END-IF

           MOVE X"FDE87FFFFFFF" TO HOLDER
           MOVE HALF TO WIDE
           DISPLAY WIDE
           COMPUTE WIDE = HALF * FULL-WORD
           DISPLAY WIDE
           COMPUTE WIDE = FULL-WORD + FULL-WORD
           DISPLAY WIDE
           MOVE 999 TO FOUR
           IF HALF > FOUR DISPLAY "COMP above 999" END-IF
           COMPUTE FOUR = HALF
               ON SIZE ERROR DISPLAY "9(3) does not fit 9(4) " FOUR
           END-COMPUTE
           STOP RUN.

      *> => +00000000003600000000
      *> => -00000120002000000000
      *> => +27000000000000000000
      *> => +00000000000000060000 1234
      *> => 000032
      *> => COMP-5 above 9999
      *> => +00000000000000065000
      *> => +00000139586437055000
      *> => +00000000004294967294
      *> => COMP above 999
      *> => 9(3) does not fit 9(4) 0999
