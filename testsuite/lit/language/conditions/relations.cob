      *> Relations between text, numbers of different usages, groups and
      *> figurative constants.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-COMPARISONS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 SHORT-T PIC XXX VALUE "ELM".
       01 LONG-T PIC X(7) VALUE "ELM".
       01 DIGIT-T PIC X(4) VALUE "0075".
       01 ZONED PIC 9(4) VALUE 75.
       01 NARROW PIC 99 VALUE 75.
       01 PACKED PIC S9(5)V99 COMP-3 VALUE 75.
       01 BIN PIC S9(4) COMP VALUE -75.
       01 DASHES PIC X(5) VALUE "-=-=-".
       01 TAILED.
          05 FILLER PIC XXX VALUE "ELM".
          05 FILLER PIC X VALUE LOW-VALUE.
       PROCEDURE DIVISION.
       MAIN-LINE.
           IF SHORT-T = LONG-T
               DISPLAY "yes: SHORT-T = LONG-T"
           ELSE
               DISPLAY "no:  SHORT-T = LONG-T"
           END-IF
           IF SHORT-T > TAILED
               DISPLAY "yes: SHORT-T > TAILED"
           ELSE
               DISPLAY "no:  SHORT-T > TAILED"
           END-IF
           IF SHORT-T < "ELMS"
               DISPLAY "yes: SHORT-T < 'ELMS'"
           ELSE
               DISPLAY "no:  SHORT-T < 'ELMS'"
           END-IF
           IF SHORT-T < "elm"
               DISPLAY "yes: SHORT-T < 'elm'"
           ELSE
               DISPLAY "no:  SHORT-T < 'elm'"
           END-IF
           IF DIGIT-T < SHORT-T
               DISPLAY "yes: DIGIT-T < SHORT-T"
           ELSE
               DISPLAY "no:  DIGIT-T < SHORT-T"
           END-IF
           IF DIGIT-T = ZONED
               DISPLAY "yes: DIGIT-T = ZONED"
           ELSE
               DISPLAY "no:  DIGIT-T = ZONED"
           END-IF
           IF DIGIT-T = NARROW
               DISPLAY "yes: DIGIT-T = NARROW"
           ELSE
               DISPLAY "no:  DIGIT-T = NARROW"
           END-IF
           IF DIGIT-T = 75
               DISPLAY "yes: DIGIT-T = 75"
           ELSE
               DISPLAY "no:  DIGIT-T = 75"
           END-IF
           IF ZONED = PACKED
               DISPLAY "yes: ZONED = PACKED"
           ELSE
               DISPLAY "no:  ZONED = PACKED"
           END-IF
           IF BIN >= NARROW
               DISPLAY "yes: BIN >= NARROW"
           ELSE
               DISPLAY "no:  BIN >= NARROW"
           END-IF
           IF PACKED NOT LESS THAN 75.001
               DISPLAY "yes: PACKED NOT LESS THAN 75.001"
           ELSE
               DISPLAY "no:  PACKED NOT LESS THAN 75.001"
           END-IF
           IF BIN IS NEGATIVE
               DISPLAY "yes: BIN IS NEGATIVE"
           ELSE
               DISPLAY "no:  BIN IS NEGATIVE"
           END-IF
           IF DASHES = ALL "-="
               DISPLAY "yes: DASHES = ALL '-='"
           ELSE
               DISPLAY "no:  DASHES = ALL '-='"
           END-IF
           IF LONG-T < HIGH-VALUES
               DISPLAY "yes: LONG-T < HIGH-VALUES"
           ELSE
               DISPLAY "no:  LONG-T < HIGH-VALUES"
           END-IF
           IF ZONED > 80 OR 70 AND NOT = 76
               DISPLAY "yes: ZONED > 80 OR 70 AND NOT = 76"
           ELSE
               DISPLAY "no:  ZONED > 80 OR 70 AND NOT = 76"
           END-IF
           IF BIN + PACKED = ZERO
               DISPLAY "yes: BIN + PACKED = ZERO"
           ELSE
               DISPLAY "no:  BIN + PACKED = ZERO"
           END-IF
           STOP RUN.

      *> => yes: SHORT-T = LONG-T
      *> => yes: SHORT-T > TAILED
      *> => yes: SHORT-T < 'ELMS'
      *> => yes: SHORT-T < 'elm'
      *> => yes: DIGIT-T < SHORT-T
      *> => yes: DIGIT-T = ZONED
      *> => no:  DIGIT-T = NARROW
      *> => no:  DIGIT-T = 75
      *> => yes: ZONED = PACKED
      *> => no:  BIN >= NARROW
      *> => no:  PACKED NOT LESS THAN 75.001
      *> => yes: BIN IS NEGATIVE
      *> => yes: DASHES = ALL '-='
      *> => yes: LONG-T < HIGH-VALUES
      *> => yes: ZONED > 80 OR 70 AND NOT = 76
      *> => yes: BIN + PACKED = ZERO
