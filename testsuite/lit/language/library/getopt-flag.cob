      *> When a long option names a flag item, CBL_GC_GETOPT stores its
      *> value there padded with spaces.
      *> RUN: %expect %s -- --quiet
       IDENTIFICATION DIVISION.
       PROGRAM-ID. GETOPT-FLAG-IS-PADDED.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  LETTERS PIC X(4) VALUE "q".
       01  WORDS-TAKEN.
           05  FILLER PIC X(25) VALUE "quiet".
           05  FILLER PIC 9 VALUE 0.
           05  WHERE-TO USAGE POINTER.
           05  FILLER PIC X(4) VALUE "Y".
       01  WHICH PIC 99.
       01  ONE-DASH PIC 9 VALUE 0.
       01  FOUND PIC X(4).
       01  ITS-TEXT PIC X(8).
       01  QUIET PIC X(4) VALUE "N".
       PROCEDURE DIVISION.
           SET WHERE-TO TO ADDRESS OF QUIET
           CALL "CBL_GC_GETOPT" USING LETTERS WORDS-TAKEN WHICH
               BY VALUE ONE-DASH BY REFERENCE FOUND ITS-TEXT
           IF QUIET = "Y"
               DISPLAY "quiet"
           ELSE
               DISPLAY "loud"
           END-IF
           STOP RUN.

      *> => quiet
