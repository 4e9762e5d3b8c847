      *> CORRESPONDING pairs items by name and path, and leaves out
      *> FILLER, OCCURS and REDEFINES items.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-CORRESPONDING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 DELIVERY.
          05 LABEL-TEXT PIC X(5) VALUE "PEARS".
          05 CRATES PIC 99 VALUE 12.
          05 FILLER PIC X VALUE "#".
          05 WEIGHTS.
             10 GROSS PIC 999V9 COMP-3 VALUE 140.6.
             10 TARE PIC 99V9 VALUE 8.5.
          05 LOOSE PIC 9 VALUE 7.
          05 BINS PIC 9 OCCURS 2 VALUE 3.
          05 LOT PIC XX VALUE "44".
          05 LOT-NO REDEFINES LOT PIC 99.
       01 STOCK.
          05 WEIGHTS.
             10 TARE PIC 99 VALUE 1.
             10 GROSS PIC 9(4) VALUE 1000.
             10 LOOSE PIC 9 VALUE 0.
          05 FILLER PIC X VALUE "/".
          05 CRATES PIC 999 VALUE 100.
          05 BINS PIC 9 OCCURS 2 VALUE 0.
          05 LOT-NO PIC 99 VALUE 0.
          05 LABEL-TEXT PIC X(7) VALUE "none".
       01 TOTALS.
          05 CRATES PIC 99 VALUE 95.
          05 WEIGHTS.
             10 TARE PIC 99 VALUE 1.
             10 GROSS PIC 9(4) VALUE 1000.
       PROCEDURE DIVISION.
       MAIN-LINE.
           MOVE CORRESPONDING DELIVERY TO STOCK
           DISPLAY STOCK "|"
           ADD CORR WEIGHTS OF DELIVERY TO WEIGHTS OF STOCK ROUNDED
           DISPLAY STOCK "|"
           SUBTRACT CORR WEIGHTS OF DELIVERY FROM WEIGHTS OF STOCK
           DISPLAY STOCK "|"
           ADD CORRESPONDING DELIVERY TO TOTALS
               ON SIZE ERROR DISPLAY "totals: size error"
               NOT ON SIZE ERROR DISPLAY "totals: fits"
           END-ADD
           DISPLAY TOTALS
           STOP RUN.

      *> => 0801400/0120000PEARS  |
      *> => 1702810/0120000PEARS  |
      *> => 0801400/0120000PEARS  |
      *> => totals: size error
      *> => 95091140
