      * Reads a data set copied in binary from a mainframe: EBCDIC text,
      * packed decimal and big-endian binary in 25-byte records. Under
      * --dialect=mvs storage holds those same bytes, so the record
      * needs no conversion. Only DISPLAY translates.
      *
      *   DD_ACCOUNTS=examples/accounts.ebcdic \
      *     tools/dev run examples/mainframe.cob --dialect=mvs
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MAINFRAME.

       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
      * ACCOUNTS is a DD name: the variable DD_ACCOUNTS names the file.
           SELECT ACCOUNT-FILE ASSIGN TO ACCOUNTS.

       DATA DIVISION.
       FILE SECTION.
       FD  ACCOUNT-FILE RECORDING MODE F.
       01  ACCOUNT.
           05  ACCOUNT-NUMBER   PIC 9(6).
           05  HOLDER           PIC X(12).
           05  BALANCE          PIC S9(7)V99 COMP-3.
           05  POSTINGS         PIC S9(4) COMP.

       WORKING-STORAGE SECTION.
       01  FILE-STATE           PIC X VALUE 'R'.
           88  NO-MORE-ACCOUNTS VALUE 'E'.
       01  TOTAL                PIC S9(9)V99 COMP-3 VALUE ZERO.
       01  MONEY-SHOWN          PIC Z,ZZZ,ZZ9.99CR.
       01  POSTINGS-SHOWN       PIC ZZZZ9.

       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT ACCOUNT-FILE
           PERFORM UNTIL NO-MORE-ACCOUNTS
               READ ACCOUNT-FILE
                   AT END SET NO-MORE-ACCOUNTS TO TRUE
                   NOT AT END PERFORM LIST-ACCOUNT
               END-READ
           END-PERFORM
           CLOSE ACCOUNT-FILE
           MOVE TOTAL TO MONEY-SHOWN
           DISPLAY 'Total              ' MONEY-SHOWN
           STOP RUN.

       LIST-ACCOUNT.
           ADD BALANCE TO TOTAL
           MOVE BALANCE TO MONEY-SHOWN
           MOVE POSTINGS TO POSTINGS-SHOWN
           DISPLAY ACCOUNT-NUMBER ' ' HOLDER MONEY-SHOWN POSTINGS-SHOWN.
