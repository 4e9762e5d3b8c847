      *> ACCEPT, DISPLAY, line sequential files and file names
      *> translate; record files do not, which shows when one file is
      *> read both ways.
      *> RUN: %expect %s --dialect=mvs --stdin='Pier 4\n' --file=%S/Inputs/notes.txt
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MVS-EDGES.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT NOTES-IN ASSIGN TO "notes.txt"
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT NOTES-OUT ASSIGN TO "reply.txt"
               ORGANIZATION IS LINE SEQUENTIAL.
           SELECT AS-BYTES ASSIGN TO "reply.txt"
               ORGANIZATION IS SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD NOTES-IN.
       01 NOTE-IN PIC X(6).
       FD NOTES-OUT.
       01 NOTE-OUT PIC X(6).
       FD AS-BYTES.
       01 SEVEN-BYTES PIC X(7).
       WORKING-STORAGE SECTION.
       01 TYPED-G.
          05 TYPED PIC X(6).
       01 RAW-TAG PIC X(16).
       01 RAW-AREA PIC X(40).
       01 RAW-TABLE REDEFINES RAW-AREA.
          05 RAW-BYTE PIC X OCCURS 40.
       01 RAW-SIZE PIC 99.
       01 RAW-AT PIC 99.
       01 RAW-WORD PIC 9(4) COMP.
       01 RAW-HALVES REDEFINES RAW-WORD.
          05 RAW-HIGH PIC X.
          05 RAW-LOW PIC X.
       01 RAW-LEFT PIC 99.
       01 RAW-RIGHT PIC 99.
       01 HEX-ALPHABET PIC X(16) VALUE "0123456789ABCDEF".
       01 HEX-TABLE REDEFINES HEX-ALPHABET.
          05 HEX-DIGIT PIC X OCCURS 16.
       01 HEX-LINE.
          05 HEX-PAIR OCCURS 40.
             10 HEX-LEFT PIC X.
             10 HEX-RIGHT PIC X.
       PROCEDURE DIVISION.
       MAIN-LINE.
           ACCEPT TYPED
           MOVE "TYPED" TO RAW-TAG
           MOVE TYPED-G TO RAW-AREA
           MOVE LENGTH OF TYPED-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           OPEN INPUT NOTES-IN
           READ NOTES-IN
           MOVE "NOTE-IN" TO RAW-TAG
           MOVE NOTE-IN TO RAW-AREA
           MOVE LENGTH OF NOTE-IN TO RAW-SIZE
           PERFORM SHOW-BYTES
           DISPLAY NOTE-IN "|"
           CLOSE NOTES-IN
           OPEN OUTPUT NOTES-OUT
           WRITE NOTE-OUT FROM TYPED
           CLOSE NOTES-OUT
           OPEN INPUT AS-BYTES
           READ AS-BYTES
           MOVE "SEVEN-BYTES" TO RAW-TAG
           MOVE SEVEN-BYTES TO RAW-AREA
           MOVE LENGTH OF SEVEN-BYTES TO RAW-SIZE
           PERFORM SHOW-BYTES
           CLOSE AS-BYTES
           OPEN OUTPUT AS-BYTES
           WRITE SEVEN-BYTES FROM TYPED
           CLOSE AS-BYTES
           OPEN INPUT AS-BYTES
           READ AS-BYTES
           MOVE "SEVEN-BYTES" TO RAW-TAG
           MOVE SEVEN-BYTES TO RAW-AREA
           MOVE LENGTH OF SEVEN-BYTES TO RAW-SIZE
           PERFORM SHOW-BYTES
           CLOSE AS-BYTES
           STOP RUN.
       SHOW-BYTES.
           PERFORM VARYING RAW-AT FROM 1 BY 1 UNTIL RAW-AT > RAW-SIZE
               MOVE LOW-VALUE TO RAW-HIGH
               MOVE RAW-BYTE (RAW-AT) TO RAW-LOW
               DIVIDE RAW-WORD BY 16 GIVING RAW-LEFT REMAINDER RAW-RIGHT
               MOVE HEX-DIGIT (RAW-LEFT + 1) TO HEX-LEFT (RAW-AT)
               MOVE HEX-DIGIT (RAW-RIGHT + 1) TO HEX-RIGHT (RAW-AT)
           END-PERFORM
           DISPLAY RAW-TAG HEX-LINE (1:RAW-SIZE * 2).

      *> => TYPED           D789859940F4
      *> => NOTE-IN         A38984854040
      *> => tide  |
      *> => SEVEN-BYTES     5069657220340A
      *> => SEVEN-BYTES     D789859940F440
