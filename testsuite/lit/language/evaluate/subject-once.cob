      *> EVALUATE gives each subject its value once, at the start of the
      *> statement. GnuCOBOL 3.1.2 works the subject out again for each
      *> WHEN, so this result is from the standard.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       FUNCTION-ID. NEXT-TICKET.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ISSUED  PIC 99 VALUE 0.
       LINKAGE SECTION.
       01  STRIDE  PIC 99.
       01  TICKET  PIC 99.
       PROCEDURE DIVISION USING STRIDE RETURNING TICKET.
           ADD STRIDE TO ISSUED
           MOVE ISSUED TO TICKET
           GOBACK.
       END FUNCTION NEXT-TICKET.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. EVALONCE.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       REPOSITORY.
           FUNCTION NEXT-TICKET.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ONE     PIC 99 VALUE 1.
       01  SEEN    PIC 99.
       PROCEDURE DIVISION.
           PERFORM 3 TIMES
               EVALUATE FUNCTION NEXT-TICKET (ONE)
                   WHEN 3 DISPLAY "third"
                   WHEN 2 DISPLAY "second"
                   WHEN 1 DISPLAY "first"
                   WHEN OTHER DISPLAY "none"
               END-EVALUATE
           END-PERFORM
           EVALUATE FUNCTION NEXT-TICKET (ONE) * 10 ALSO ONE
               WHEN 10 THRU 39 ALSO ANY DISPLAY "low"
               WHEN 40 ALSO NOT 1 DISPLAY "forty, not one"
               WHEN 99 ALSO ANY
               WHEN 40 THRU 40 ALSO 1 DISPLAY "forty and one"
               WHEN OTHER DISPLAY "none"
           END-EVALUATE
           MOVE FUNCTION NEXT-TICKET (ONE) TO SEEN
           DISPLAY "calls " SEEN
           STOP RUN.
       END PROGRAM EVALONCE.

      *> => first
      *> => second
      *> => third
      *> => forty and one
      *> => calls 05
