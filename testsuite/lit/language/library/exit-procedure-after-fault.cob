      *> When a run ends with an error inside the runtime, its exit
      *> procedure sees every item as the last statement left it.
      *> RUN: %expect %s --stdin='aaaaaabaa\n' --exit=1
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-LAST-WORDS RECURSIVE.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT WORK-FILE ASSIGN TO "work".
       DATA DIVISION.
       FILE SECTION.
       SD WORK-FILE.
       01 WORK-RECORD PIC X.
       WORKING-STORAGE SECTION.
       01 INSTALL PIC X COMP-X VALUE 0.
       01 EXIT-PARAMETERS.
          05 EXIT-ADDRESS USAGE PROCEDURE-POINTER.
          05 FILLER PIC X COMP-X VALUE 0.
       01 CODES PIC X(9).
       01 I PIC 99.
       01 DONE PIC 99 VALUE 0.
       PROCEDURE DIVISION.
           SET EXIT-ADDRESS TO ENTRY "TIDY"
           CALL "CBL_EXIT_PROC" USING INSTALL EXIT-PARAMETERS
           ACCEPT CODES
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 9
               ADD 1 TO DONE
               IF CODES (I:1) = "b"
                   RETURN WORK-FILE AT END CONTINUE END-RETURN
               END-IF
           END-PERFORM
           STOP RUN.
           ENTRY "TIDY".
           DISPLAY "STOPPED AT CODE " DONE
           GOBACK.

      *> => STOPPED AT CODE 07
