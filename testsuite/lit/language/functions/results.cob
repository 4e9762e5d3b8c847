      *> An intrinsic function's result is stored by value in any usage,
      *> keeps its sign and all its digits, and can be nested or
      *> reference-modified. GnuCOBOL 3.1.2 loses a CR or DB that ends
      *> the argument of NUMVAL, so those two signs are from the
      *> standard.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. FUNCRES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ZONED   PIC S9(5)V9(4).
       01  PACKED  PIC S9(5)V9(4) COMP-3.
       01  BIN     PIC S9(5)V9(4) COMP.
       01  BIG     PIC S9(18).
       01  BELOW0  PIC S99V9 VALUE -13.5.
       01  PADDED  PIC X(10) VALUE "  two up  ".
       PROCEDURE DIVISION.
       MAIN.
           COMPUTE ZONED PACKED BIN = FUNCTION ANNUITY (0, 8)
           PERFORM SHOW
           MOVE FUNCTION MEAN (1, 2, -7.5, 4) TO ZONED PACKED BIN
           PERFORM SHOW
           COMPUTE ZONED = FUNCTION INTEGER (BELOW0)
           COMPUTE PACKED = FUNCTION INTEGER-PART (BELOW0)
           COMPUTE BIN = FUNCTION ABS (BELOW0)
           PERFORM SHOW
           COMPUTE ZONED = FUNCTION MOD (-13, 5)
           COMPUTE PACKED = FUNCTION MOD (13, -5)
           COMPUTE BIN = FUNCTION REM (BELOW0, 5)
           PERFORM SHOW
           COMPUTE ZONED = FUNCTION NUMVAL ("  - 8.07 ")
           COMPUTE PACKED = FUNCTION NUMVAL (".29 CR")
           COMPUTE BIN = FUNCTION NUMVAL-C (" $1,204.35 DB")
           PERFORM SHOW
           COMPUTE ZONED = FUNCTION MAX (BELOW0, -13.25, -20)
           COMPUTE PACKED = FUNCTION MEDIAN (9, BELOW0, 2, 5)
           COMPUTE BIN = FUNCTION ORD-MIN (3, BELOW0, 8, BELOW0)
           PERFORM SHOW
           COMPUTE BIG = FUNCTION MOD (987654321987654321, 1000003)
           DISPLAY BIG
           COMPUTE BIG = FUNCTION FACTORIAL (19)
           DISPLAY BIG
           COMPUTE BIG = FUNCTION DATE-OF-INTEGER
               (FUNCTION INTEGER-OF-DATE (21000228) + 1)
           DISPLAY BIG
           DISPLAY "[" FUNCTION TRIM (PADDED) "]["
               FUNCTION TRIM (PADDED, LEADING) "]["
               FUNCTION TRIM (PADDED TRAILING) "]"
           DISPLAY "[" FUNCTION UPPER-CASE (FUNCTION REVERSE
               (FUNCTION TRIM (PADDED))) (2:4) "]"
           STOP RUN.
       SHOW.
           DISPLAY ZONED " " PACKED " " BIN.

      *> => +00000.1250 +00000.1250 +00000.1250
      *> => -00000.1250 -00000.1250 -00000.1250
      *> => -00014.0000 -00013.0000 +00013.5000
      *> => +00002.0000 -00002.0000 -00003.5000
      *> => -00008.0700 -00000.2900 -01204.3500
      *> => -00013.2500 +00003.5000 +00002.0000
      *> => +000000000000577222
      *> => +121645100408832000
      *> => +000000000021000301
      *> => [two up][two up  ][  two up]
      *> => [U OW]
