      *> P in a PICTURE scales the value and takes no storage, on either
      *> side of the digits and in every usage. GnuCOBOL 3.1.2 gets the
      *> packed and binary columns wrong; by the standard they equal the
      *> first column, which it gets right.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SCALEDP.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SMALL-ITEMS.
           05  SMALL-Z PIC SVPP999.
           05  SMALL-P PIC SVPP999 COMP-3.
           05  SMALL-B PIC SVPP999 COMP.
       01  LARGE-ITEMS.
           05  LARGE-Z PIC S999PP.
           05  LARGE-P PIC S999PP COMP-3.
           05  LARGE-B PIC S999PP COMP.
       01  E1      PIC -(6)9.9(6).
       01  E2      PIC -(6)9.9(6).
       01  E3      PIC -(6)9.9(6).
       01  PLAIN   PIC 9(3)PP VALUE 45600.
       01  LETTERS PIC X(7).
       01  ROOM    PIC 99.
       PROCEDURE DIVISION.
       MAIN.
           COMPUTE ROOM = LENGTH OF SMALL-Z + LENGTH OF LARGE-Z
           DISPLAY "bytes " ROOM
           MOVE 0.00472 TO SMALL-Z SMALL-P SMALL-B
           DISPLAY "stored " SMALL-ITEMS (1:3)
           PERFORM SHOW-SMALL
           MOVE -0.123456 TO E1
           MOVE E1 TO SMALL-Z SMALL-P SMALL-B
           PERFORM SHOW-SMALL
           ADD 0.005 TO SMALL-Z SMALL-P SMALL-B
           PERFORM SHOW-SMALL
           COMPUTE SMALL-Z ROUNDED SMALL-P ROUNDED SMALL-B ROUNDED
               = 2 / 300
           PERFORM SHOW-SMALL
           MOVE 31400 TO LARGE-Z LARGE-P LARGE-B
           DISPLAY "stored " LARGE-ITEMS (1:3)
           PERFORM SHOW-LARGE
           COMPUTE LARGE-Z ROUNDED LARGE-P ROUNDED LARGE-B ROUNDED
               = 50 - 27200
           PERFORM SHOW-LARGE
           COMPUTE E1 = LARGE-Z * SMALL-Z
           COMPUTE E2 = LARGE-P * SMALL-P
           COMPUTE E3 = LARGE-B * SMALL-B
           DISPLAY E1 E2 E3
           IF LARGE-Z = -27200 AND SMALL-Z = 0.00667
               DISPLAY "compared by value"
           END-IF
           COMPUTE SMALL-Z = 0.01
               ON SIZE ERROR DISPLAY "0.01 does not fit"
           END-COMPUTE
           MOVE PLAIN TO LETTERS
           DISPLAY "[" LETTERS "]"
           STOP RUN.
       SHOW-SMALL.
           MOVE SMALL-Z TO E1
           MOVE SMALL-P TO E2
           MOVE SMALL-B TO E3
           DISPLAY E1 E2 E3.
       SHOW-LARGE.
           MOVE LARGE-Z TO E1
           MOVE LARGE-P TO E2
           MOVE LARGE-B TO E3
           DISPLAY E1 E2 E3.

      *> => bytes 06
      *> => stored 472
      *> =>       0.004720      0.004720      0.004720
      *> =>      -0.003450     -0.003450     -0.003450
      *> =>       0.001550      0.001550      0.001550
      *> =>       0.006670      0.006670      0.006670
      *> => stored 314
      *> =>   31400.000000  31400.000000  31400.000000
      *> =>  -27200.000000 -27200.000000 -27200.000000
      *> =>    -181.424000   -181.424000   -181.424000
      *> => compared by value
      *> => 0.01 does not fit
      *> => [45600  ]
