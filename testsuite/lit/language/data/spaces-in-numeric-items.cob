      *> A numeric item can hold bytes that are no number. They stay as
      *> they are until it is stored into, and IS NUMERIC sees them.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. NOTNUM.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  CARDS   VALUE "0012    00 7004x9999  350300".
           05  CARD PIC X(4) OCCURS 7.
       01  INPUT-AREA.
           05  QTY PIC 9(4).
       01  ALONE   PIC 9(4) VALUE 1.
       01  PACK-AREA.
           05  PACKED PIC S9(3) COMP-3 VALUE 1.
       01  SEEN    PIC X(4).
       01  I       PIC 99.
       01  TOTAL   PIC 9(6) VALUE 0.
       PROCEDURE DIVISION.
       MAIN.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 7
               MOVE CARD (I) TO INPUT-AREA
               IF QTY IS NUMERIC
                   ADD QTY TO TOTAL
               ELSE
                   MOVE INPUT-AREA TO SEEN
                   MOVE 1 TO QTY
                   ADD QTY TO TOTAL
                   DISPLAY "bad [" SEEN "] now [" INPUT-AREA "]"
               END-IF
           END-PERFORM
           DISPLAY TOTAL
           PERFORM CHECK
           MOVE SPACES TO ALONE (1:) PACK-AREA
           PERFORM CHECK
           MOVE ZERO TO ALONE PACKED
           PERFORM CHECK
           INSPECT ALONE REPLACING LEADING "0" BY SPACE
           MOVE X"1A2C" TO PACK-AREA
           PERFORM CHECK
           INSPECT ALONE REPLACING ALL SPACE BY "4"
           MOVE X"123D" TO PACK-AREA
           PERFORM CHECK
           ADD PACKED TO ALONE
           DISPLAY ALONE
           STOP RUN.
       CHECK.
           IF ALONE NUMERIC DISPLAY "zoned ok, " WITH NO ADVANCING
           ELSE DISPLAY "zoned bad, " WITH NO ADVANCING END-IF
           IF PACKED NUMERIC DISPLAY "packed ok"
           ELSE DISPLAY "packed bad" END-IF.

      *> => bad [    ] now [0001]
      *> => bad [00 7] now [0001]
      *> => bad [004x] now [0001]
      *> => bad [  35] now [0001]
      *> => 010315
      *> => zoned ok, packed ok
      *> => zoned bad, packed bad
      *> => zoned ok, packed ok
      *> => zoned bad, packed bad
      *> => zoned ok, packed ok
      *> => 4321
