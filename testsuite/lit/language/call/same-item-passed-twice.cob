      *> Two parameters, or a parameter and a group that holds it, may
      *> be the same bytes: a store through one is seen at once through
      *> the other. BY CONTENT makes a copy.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TWICE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N       PIC S9(8) COMP-5.
       01  M       PIC S9(8) COMP-5.
       01  PAIR.
           05  LEFT-N  PIC 9(3).
           05  RIGHT-N PIC 9(3).
       01  BOXES.
           05  SLOT PIC S9(8) COMP-5 OCCURS 3.
       01  I       PIC 9 VALUE 2.
       01  J       PIC 9 VALUE 2.
       PROCEDURE DIVISION.
           MOVE 1 TO N M
           CALL "GROW" USING N M
           DISPLAY "distinct " N " " M
           MOVE 1 TO N
           CALL "GROW" USING N N
           DISPLAY "same     " N
           MOVE 1 TO N
           CALL "GROW" USING N BY CONTENT N
           DISPLAY "content  " N
           MOVE 1 TO SLOT (1) SLOT (2) SLOT (3)
           CALL "GROW" USING SLOT (I) SLOT (J)
           DISPLAY "cells    " SLOT (1) " " SLOT (2) " " SLOT (3)
           MOVE 10 TO LEFT-N
           MOVE 20 TO RIGHT-N
           CALL "PART" USING PAIR RIGHT-N
           ADD 1 TO LEFT-N RIGHT-N
           DISPLAY "pair     " LEFT-N " " RIGHT-N
           STOP RUN.
       END PROGRAM TWICE.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. GROW.
       DATA DIVISION.
       LINKAGE SECTION.
       01  A       PIC S9(8) COMP-5.
       01  B       PIC S9(8) COMP-5.
       PROCEDURE DIVISION USING A B.
           PERFORM 10 TIMES
               ADD B TO A
           END-PERFORM
           ADD 1 TO B
           GOBACK.
       END PROGRAM GROW.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. PART.
       DATA DIVISION.
       LINKAGE SECTION.
       01  WHOLE   PIC X(6).
       01  PIECE   PIC 9(3).
       PROCEDURE DIVISION USING WHOLE PIECE.
           ADD 5 TO PIECE
           DISPLAY "whole    " WHOLE
           MOVE "700800" TO WHOLE
           ADD 5 TO PIECE
           GOBACK.
       END PROGRAM PART.

      *> => distinct +0000000011 +0000000002
      *> => same     +0000001025
      *> => content  +0000000011
      *> => cells    +0000000001 +0000001025 +0000000001
      *> => whole    010025
      *> => pair     701 806
