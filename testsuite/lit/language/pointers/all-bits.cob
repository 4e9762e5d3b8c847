      *> A pointer keeps all 64 bits, so the (void *) -1 with which some
      *> C functions report failure comes back as it is.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-POINTER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 RESULT.
          05 MAPPED USAGE POINTER.
       PROCEDURE DIVISION.
           CALL "mmap" USING BY VALUE 0 0 0 0 0 0 RETURNING MAPPED
           IF RESULT = HIGH-VALUES
               DISPLAY "MAP_FAILED"
           ELSE
               DISPLAY MAPPED
           END-IF
           STOP RUN.

      *> => MAP_FAILED
