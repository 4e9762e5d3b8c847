      * A batch job in fixed format: reads time cards, prints wages.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. WAGES.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARD-FILE ASSIGN TO "cards.txt"
               ORGANIZATION IS LINE SEQUENTIAL
               FILE STATUS IS CARD-STATUS.
           SELECT PRINT-FILE ASSIGN TO "wages.txt".
       DATA DIVISION.
       FILE SECTION.
       FD  CARD-FILE.
       01  CARD.
           05  CARD-NAME       PIC X(20).
           05  CARD-HOURS      PIC 99V9.
           05  CARD-RATE       PIC 999V99.
       FD  PRINT-FILE.
       01  PRINT-LINE          PIC X(60).
       WORKING-STORAGE SECTION.
       01  CARD-STATUS         PIC XX.
       01  END-FLAG            PIC X VALUE "N".
           88  NO-MORE-CARDS   VALUE "Y".
       01  AMOUNTS.
           05  GROSS           PIC S9(5)V99 COMP-3.
           05  TAX             PIC S9(5)V99 COMP-3.
           05  TOTAL-NET       PIC S9(7)V99 COMP-3 VALUE ZERO.
       01  WAGE-LINE.
           05  OUT-NAME        PIC X(20).
           05  FILLER          PIC X(2) VALUE SPACES.
           05  OUT-NET         PIC $$$,$$9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT CARD-FILE OUTPUT PRINT-FILE
           IF CARD-STATUS NOT = "00"
               DISPLAY "Cannot open the cards: " CARD-STATUS
               STOP RUN
           END-IF
           PERFORM READ-CARD
           PERFORM PAY-ONE UNTIL NO-MORE-CARDS
           MOVE "TOTAL" TO OUT-NAME
           MOVE TOTAL-NET TO OUT-NET
           WRITE PRINT-LINE FROM WAGE-LINE AFTER ADVANCING 2 LINES
           CLOSE CARD-FILE PRINT-FILE
           STOP RUN.
       READ-CARD.
           READ CARD-FILE
               AT END SET NO-MORE-CARDS TO TRUE
           END-READ.
       PAY-ONE.
           IF CARD-HOURS > 40
               COMPUTE GROSS ROUNDED =
                   CARD-RATE * (40 + (CARD-HOURS - 40) * 1.5)
           ELSE
               MULTIPLY CARD-HOURS BY CARD-RATE GIVING GROSS
           END-IF
           EVALUATE TRUE
               WHEN GROSS < 200
                   MOVE ZERO TO TAX
               WHEN GROSS < 900
                   COMPUTE TAX ROUNDED = GROSS * 0.2
               WHEN OTHER
                   COMPUTE TAX ROUNDED = GROSS * 0.35
           END-EVALUATE
           SUBTRACT TAX FROM GROSS
           ADD GROSS TO TOTAL-NET
               ON SIZE ERROR DISPLAY "The total overflows"
           END-ADD
           MOVE CARD-NAME TO OUT-NAME
           MOVE GROSS TO OUT-NET
           WRITE PRINT-LINE FROM WAGE-LINE AFTER ADVANCING 1 LINE
           PERFORM READ-CARD.
