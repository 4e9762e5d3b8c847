      *> Exponentiation: whole, negative and fractional powers, its
      *> precedence, and overflow.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-POWERS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 R PIC -(19)9.9(4).
       01 BASE PIC S9 VALUE -3.
       01 RATE PIC V999 VALUE .045.
       01 YEARS PIC 99 COMP VALUE 25.
       01 SMALL PIC 999 VALUE 1.
       PROCEDURE DIVISION.
       MAIN-LINE.
           COMPUTE R = 2 ** 62
           DISPLAY R "  = 2 ** 62"
           COMPUTE R = BASE ** 3
           DISPLAY R "  = BASE ** 3"
           COMPUTE R = BASE ** 4
           DISPLAY R "  = BASE ** 4"
           COMPUTE R = 4 ** -2
           DISPLAY R "  = 4 ** -2"
           COMPUTE R = 7 ** 0
           DISPLAY R "  = 7 ** 0"
           COMPUTE R = 3 * 2 ** 3
           DISPLAY R "  = 3 * 2 ** 3"
           COMPUTE R = (2 ** 3) ** 2
           DISPLAY R "  = (2 ** 3) ** 2"
           COMPUTE R ROUNDED = 2 ** 0.5
           DISPLAY R "  ROUNDED = 2 ** 0.5"
           COMPUTE R ROUNDED = 81 ** 0.25
           DISPLAY R "  ROUNDED = 81 ** 0.25"
           COMPUTE R ROUNDED = 1000 * (1 + RATE) ** YEARS
           DISPLAY R "  ROUNDED = 1000 * (1 + RATE) ** YEARS"
           COMPUTE SMALL = 10 ** 3
               ON SIZE ERROR DISPLAY "overflow: size error"
               NOT ON SIZE ERROR DISPLAY "overflow: fits"
           END-COMPUTE
           DISPLAY SMALL
           STOP RUN.

      *> =>  4611686018427387904.0000  = 2 ** 62
      *> =>                  -27.0000  = BASE ** 3
      *> =>                   81.0000  = BASE ** 4
      *> =>                    0.0625  = 4 ** -2
      *> =>                    1.0000  = 7 ** 0
      *> =>                   24.0000  = 3 * 2 ** 3
      *> =>                   64.0000  = (2 ** 3) ** 2
      *> =>                    1.4142  ROUNDED = 2 ** 0.5
      *> =>                    3.0000  ROUNDED = 81 ** 0.25
      *> =>                 3005.4345  ROUNDED = 1000 * (1 + RATE) ** YEARS
      *> => overflow: size error
      *> => 001
