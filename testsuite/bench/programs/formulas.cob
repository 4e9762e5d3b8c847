      * Group: other
      * Loan quotes with powers, roots, logarithms and a floating-point
      * factor: the arithmetic that integers cannot do.
      * Input: the number of quotes.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. FORMULAS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WS-REPEAT                   PIC 9(9)        VALUE ZERO.
       01  WS-QUOTE                    PIC S9(9)  COMP VALUE ZERO.
       01  WS-LOADING                  COMP-2          VALUE 1.0375.
       01  LOAN.
           05  LN-PRINCIPAL            PIC S9(9)V99 COMP-3.
           05  LN-RATE                 PIC SV9(6) COMP-3.
           05  LN-MONTHS               PIC S9(3) COMP-3.
           05  LN-PAYMENT              PIC S9(9)V99 COMP-3.
           05  LN-BALLOON              PIC S9(11)V99 COMP-3.
           05  LN-RISK                 PIC S9(7)V9(4) COMP-3.
           05  LN-DOUBLING             PIC S9(5)V99 COMP-3.
       01  TOTALS.
           05  TT-PAYMENT              PIC S9(15)V99 VALUE ZERO.
           05  TT-BALLOON              PIC S9(15)V99 VALUE ZERO.
           05  TT-RISK                 PIC S9(13)V9(4) VALUE ZERO.
           05  TT-DOUBLING             PIC S9(15)V99 VALUE ZERO.
       PROCEDURE DIVISION.
       MAIN.
           ACCEPT WS-REPEAT
           PERFORM PRICE-LOAN VARYING WS-QUOTE FROM 1 BY 1
               UNTIL WS-QUOTE > WS-REPEAT
           DISPLAY "PAYMENTS " TT-PAYMENT
           DISPLAY "BALLOONS " TT-BALLOON
           DISPLAY "RISK     " TT-RISK
           DISPLAY "DOUBLING " TT-DOUBLING
           STOP RUN.
       PRICE-LOAN.
           COMPUTE LN-PRINCIPAL = 5000 + WS-QUOTE * 3.17
           COMPUTE LN-RATE = (FUNCTION MOD(WS-QUOTE, 83) + 10) / 12000
           COMPUTE LN-MONTHS = 12 * (1 + FUNCTION MOD(WS-QUOTE, 30))
           COMPUTE LN-PAYMENT ROUNDED = LN-PRINCIPAL * LN-RATE
               / (1 - (1 + LN-RATE) ** (- LN-MONTHS))
           COMPUTE LN-PAYMENT ROUNDED = LN-PAYMENT * WS-LOADING
           COMPUTE LN-BALLOON ROUNDED =
               LN-PRINCIPAL * (1 + LN-RATE) ** LN-MONTHS
           COMPUTE LN-RISK ROUNDED =
               FUNCTION SQRT(LN-PRINCIPAL * LN-MONTHS)
           ADD LN-PAYMENT TO TT-PAYMENT
           ADD LN-BALLOON TO TT-BALLOON
           ADD LN-RISK TO TT-RISK
           IF FUNCTION MOD(WS-QUOTE, 100) = 0
               COMPUTE LN-DOUBLING ROUNDED =
                   FUNCTION LOG(2) / FUNCTION LOG(1 + LN-RATE)
               ADD LN-DOUBLING TO TT-DOUBLING
           END-IF.
