      *> A short or empty line is padded with spaces, with nothing left
      *> from the line before; a last line needs no newline; WRITE drops
      *> trailing spaces only; EXTEND appends; an empty file is at end.
      *> RUN: %expect %s --file=%S/Inputs/amounts.txt
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SHORTLN.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TEXT-FILE ASSIGN TO FILE-NAME
               ORGANIZATION LINE SEQUENTIAL FILE STATUS FS.
           SELECT RAW-FILE ASSIGN TO "copy.txt"
               ORGANIZATION SEQUENTIAL FILE STATUS FS.
       DATA DIVISION.
       FILE SECTION.
       FD  TEXT-FILE.
       01  TEXT-REC  PIC X(6).
       FD  RAW-FILE.
       01  RAW-BYTE  PIC X.
       WORKING-STORAGE SECTION.
       01  FILE-NAME PIC X(20) VALUE "amounts.txt".
       01  FS        PIC XX.
       01  WIDE      PIC X(8).
       01  TOTAL     PIC 9(7) VALUE 0.
       PROCEDURE DIVISION.
           OPEN INPUT TEXT-FILE
           PERFORM UNTIL FS NOT = "00"
               MOVE ALL "?" TO WIDE
               READ TEXT-FILE INTO WIDE
               DISPLAY FS " [" WIDE "]"
               IF FS = "00" AND TEXT-REC NOT = SPACES
                   COMPUTE TOTAL = TOTAL + FUNCTION NUMVAL (TEXT-REC)
               END-IF
           END-PERFORM
           CLOSE TEXT-FILE
           DISPLAY "total " TOTAL

           MOVE "copy.txt" TO FILE-NAME
           OPEN OUTPUT TEXT-FILE
           CLOSE TEXT-FILE
           OPEN INPUT TEXT-FILE
           READ TEXT-FILE AT END DISPLAY "empty " FS END-READ
           CLOSE TEXT-FILE
           OPEN EXTEND TEXT-FILE
           WRITE TEXT-REC FROM " a b"
           MOVE SPACES TO TEXT-REC
           WRITE TEXT-REC
           CLOSE TEXT-FILE
           OPEN EXTEND TEXT-FILE
           WRITE TEXT-REC FROM "filled"
           CLOSE TEXT-FILE
           OPEN INPUT RAW-FILE
           READ RAW-FILE
           PERFORM UNTIL FS NOT = "00"
               INSPECT RAW-BYTE CONVERTING X"0A20" TO "$_"
               DISPLAY RAW-BYTE WITH NO ADVANCING
               READ RAW-FILE
           END-PERFORM
           DISPLAY " " FS
           CLOSE RAW-FILE
           STOP RUN.

      *> => 00 [123456  ]
      *> => 00 [78      ]
      *> => 00 [        ]
      *> => 00 [  9     ]
      *> => 00 [5000    ]
      *> => 10 [????????]
      *> => total 0128543
      *> => empty 10
      *> => _a_b$$filled$ 10
