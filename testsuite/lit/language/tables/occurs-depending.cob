      *> SEARCH, SEARCH ALL, MOVE, comparison and LENGTH see only the
      *> current elements of a variable table. A receiving group that
      *> holds its own counter takes its greatest length instead.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ODOSIZE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  USED    PIC 99 COMP-3.
       01  CODES.
           05  ENTRY-ROW OCCURS 0 TO 6 DEPENDING ON USED
                   DESCENDING KEY KEY-CHAR INDEXED BY CX.
               10  KEY-CHAR PIC X.
               10  WEIGHT   PIC 9.
       01  MESSAGE-REC.
           05  CHARS   PIC 9.
           05  BODY.
               10  PIC X OCCURS 1 TO 6 DEPENDING ON CHARS.
       01  WANTED  PIC X.
       01  FLAT    PIC X(8).
       01  N       PIC 99.
       PROCEDURE DIVISION.
       MAIN.
           MOVE 6 TO USED
           MOVE "t1p2m3h4d5b6" TO CODES
           MOVE "b" TO WANTED
           PERFORM LOOK
           MOVE 3 TO USED
           MOVE "m" TO WANTED
           PERFORM LOOK
           MOVE "h" TO WANTED
           PERFORM LOOK
           MOVE 0 TO USED
           MOVE "t" TO WANTED
           PERFORM LOOK

           MOVE 6 TO USED
           MOVE "t1p2m3h4d5b6" TO CODES
           MOVE 2 TO USED
           MOVE CODES TO FLAT
           MOVE FUNCTION LENGTH (CODES) TO N
           DISPLAY "[" FLAT "] " N
           IF CODES = "t1p2" DISPLAY "compared at current size" END-IF

           MOVE 1 TO CHARS
           MOVE "5hello" TO MESSAGE-REC
           DISPLAY "[" MESSAGE-REC "]"
           MOVE 2 TO CHARS
           MOVE "jump" TO BODY
           MOVE ALL "." TO FLAT
           STRING MESSAGE-REC "!" DELIMITED SIZE INTO FLAT
           DISPLAY "[" FLAT "]"
           STOP RUN.
       LOOK.
           SET CX TO 1
           SEARCH ENTRY-ROW
               AT END DISPLAY WANTED " serial none" WITH NO ADVANCING
               WHEN KEY-CHAR (CX) = WANTED
                   DISPLAY WANTED " serial " WEIGHT (CX)
                       WITH NO ADVANCING
           END-SEARCH
           SEARCH ALL ENTRY-ROW
               AT END DISPLAY ", binary none"
               WHEN KEY-CHAR (CX) = WANTED
                   DISPLAY ", binary " WEIGHT (CX)
           END-SEARCH.

      *> => b serial 6, binary 6
      *> => m serial 3, binary 3
      *> => h serial none, binary none
      *> => t serial none, binary none
      *> => [t1p2    ] 04
      *> => compared at current size
      *> => [5hello]
      *> => [2ju!....]
