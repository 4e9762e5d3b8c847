      *> INSPECT scans once from the left and tries its phrases in the
      *> order written at each position; TALLYING comes before
      *> REPLACING; a signed number is inspected without its sign and
      *> keeps it. GnuCOBOL 3.1.2 makes one pass for each phrase, so
      *> lines A and B are from the standard.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. INSPECTS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  T       PIC X(12).
       01  N       PIC S9(5) VALUE -10201.
       01  L       PIC S9(5) SIGN LEADING VALUE -10201.
       01  SHOWN   PIC -9(5).
       01  C1      PIC 99.
       01  C2      PIC 99.
       PROCEDURE DIVISION.
           MOVE 0 TO C1 C2
           INSPECT N TALLYING C1 FOR ALL "1"
           INSPECT L TALLYING C2 FOR LEADING "1"
           MOVE N TO SHOWN
           DISPLAY "1 " C1 " " C2 " " SHOWN
           *> => 1 02 01 -10201
           INSPECT N REPLACING ALL "1" BY "7"
           MOVE N TO SHOWN
           DISPLAY "2 " SHOWN
           *> => 2 -70207
           INSPECT L CONVERTING "012" TO "945"
           MOVE L TO SHOWN
           DISPLAY "3 " SHOWN
           *> => 3 -49594

           MOVE "north-south " TO T
           INSPECT T REPLACING ALL "o" BY "t" ALL "t" BY "o"
           DISPLAY "4 [" T "]"
           *> => 4 [ntroh-stuoh ]
           MOVE "aaaaabaaab  " TO T
           MOVE 50 TO C1 C2
           INSPECT T TALLYING C1 FOR ALL "aa" C2 FOR ALL "a"
           DISPLAY "5 " C1 " " C2
           *> => 5 53 52
           MOVE "00700:00800:" TO T
           MOVE 0 TO C1
           INSPECT T TALLYING C1 FOR ALL "0"
               REPLACING LEADING "0" BY "*" AFTER INITIAL ":"
           DISPLAY "6 " C1 " [" T "]"
           *> => 6 08 [00700:**800:]
           MOVE "ab(cab)ab(a)" TO T
           INSPECT T REPLACING CHARACTERS BY "#" AFTER "(" BEFORE ")"
           DISPLAY "7 [" T "]"
           *> => 7 [ab(###)ab(a)]
           MOVE 0 TO C1 C2
           INSPECT T TALLYING C1 FOR CHARACTERS BEFORE "?"
           INSPECT T TALLYING C2 FOR CHARACTERS AFTER "?"
           DISPLAY "8 " C1 " " C2
           *> => 8 12 00
           INSPECT T REPLACING FIRST "ab" BY "AB" AFTER ")"
           DISPLAY "9 [" T "]"
           *> => 9 [ab(###)AB(a)]

      * The phrase written later matches further to the left.
           MOVE "xyz xyz yz  " TO T
           INSPECT T REPLACING ALL "yz" BY "11" ALL "xy" BY "22"
           DISPLAY "A [" T "]"
           *> => A [22z 22z 11  ]
           MOVE "xyz xyz yz  " TO T
           MOVE 0 TO C1 C2
           INSPECT T TALLYING C1 FOR ALL "yz" C2 FOR ALL "xy"
           DISPLAY "B " C1 " " C2
           *> => B 01 02
           STOP RUN.
