      *> EXIT PERFORM CYCLE still steps and tests the loop; EXIT
      *> PERFORM, EXIT PARAGRAPH, EXIT SECTION and NEXT SENTENCE each
      *> leave exactly their own construct.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. EARLY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  I       PIC 99.
       01  J       PIC 99.
       PROCEDURE DIVISION.
       MAIN SECTION.
       LOOPS.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 4
               IF I = 2 OR 4 EXIT PERFORM CYCLE END-IF
               DISPLAY "varying " I
           END-PERFORM
           DISPLAY "ends at " I
           PERFORM WITH TEST AFTER VARYING I FROM 1 BY 2 UNTIL I >= 5
               IF I > 1 EXIT PERFORM CYCLE END-IF
               DISPLAY "test after " I
           END-PERFORM
           DISPLAY "ends at " I
           MOVE 0 TO I
           PERFORM 3 TIMES
               ADD 1 TO I
               EVALUATE I WHEN 2 EXIT PERFORM CYCLE END-EVALUATE
               DISPLAY "times " I
           END-PERFORM
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
               PERFORM VARYING J FROM 1 BY 1 UNTIL J > 9
                   EVALUATE TRUE WHEN J > I EXIT PERFORM END-EVALUATE
               END-PERFORM
               IF I = 2 EXIT PERFORM CYCLE END-IF
               DISPLAY "nested " I " " J
           END-PERFORM
           PERFORM
               DISPLAY "once"
               IF I = 4 EXIT PERFORM CYCLE END-IF
               DISPLAY "wrong: rest of the block"
           END-PERFORM
           PERFORM WORKER VARYING I FROM 1 BY 1 UNTIL I > 3
           IF I = 4
               IF J = 4 NEXT SENTENCE ELSE DISPLAY "wrong: else"
           ELSE DISPLAY "wrong: outer else".
           DISPLAY "next sentence".
           STOP RUN.
       WORKER SECTION.
       FIRST-HALF.
           PERFORM 2 TIMES
               IF I = 1 EXIT PARAGRAPH END-IF
               IF I = 2 EXIT SECTION END-IF
               DISPLAY "first half " I
           END-PERFORM.
       SECOND-HALF.
           DISPLAY "second half " I.
       BEYOND SECTION.
           DISPLAY "wrong: ran out of the section".

      *> => varying 01
      *> => varying 03
      *> => ends at 05
      *> => test after 01
      *> => ends at 05
      *> => times 01
      *> => times 03
      *> => nested 01 02
      *> => nested 03 04
      *> => once
      *> => second half 01
      *> => first half 03
      *> => first half 03
      *> => second half 03
      *> => next sentence
