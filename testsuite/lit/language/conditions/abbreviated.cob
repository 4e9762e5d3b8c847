      *> An abbreviated relation takes the last stated subject and
      *> operator, and NOT, AND and OR keep their usual precedence. Each
      *> line is the truth of one condition for N = 0 to 9.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ABBREV.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N       PIC 99.
       01  TWO     PIC 9 VALUE 2.
       01  FIVE    PIC 9 VALUE 5.
       01  SEVEN   PIC 9 VALUE 7.
       01  FLAG    PIC X VALUE "N".
           88  FLAG-SET VALUE "Y".
       01  K       PIC 99.
       01  TRUTH   VALUE ALL ".".
           05  ROW OCCURS 13.
               10  T PIC X OCCURS 10.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 0 BY 1 UNTIL N > 9
               COMPUTE K = N + 1
               IF N = TWO OR FIVE AND FLAG = "Y"
                   MOVE "T" TO T (1, K) END-IF
               IF N NOT = TWO AND FIVE AND SEVEN
                   MOVE "T" TO T (2, K) END-IF
               IF N NOT = TWO OR FIVE
                   MOVE "T" TO T (3, K) END-IF
               IF NOT N = TWO OR FIVE
                   MOVE "T" TO T (4, K) END-IF
               IF N > TWO AND NOT < SEVEN OR FIVE
                   MOVE "T" TO T (5, K) END-IF
               IF NOT (N < TWO OR > SEVEN)
                   MOVE "T" TO T (6, K) END-IF
               IF N > TWO AND NOT SEVEN
                   MOVE "T" TO T (7, K) END-IF
               IF N = 1 OR > FIVE AND < 8 OR = 9
                   MOVE "T" TO T (8, K) END-IF
               IF N + 1 = TWO OR FIVE + 1 OR SEVEN
                   MOVE "T" TO T (9, K) END-IF
               IF N = TWO OR FIVE OR FLAG-SET
                   MOVE "T" TO T (10, K) END-IF
               IF N IS GREATER THAN OR EQUAL TO SEVEN
                  OR LESS THAN OR EQUAL TO TWO AND NOT EQUAL TO 1
                   MOVE "T" TO T (11, K) END-IF
               IF N < FIVE AND TWO = N OR SEVEN - N
                   MOVE "T" TO T (12, K) END-IF
               IF NOT (N NOT > SEVEN AND FIVE AND NOT TWO)
                   MOVE "T" TO T (13, K) END-IF
           END-PERFORM
           PERFORM VARYING K FROM 1 BY 1 UNTIL K > 13
               DISPLAY K " " ROW (K)
           END-PERFORM
           STOP RUN.

      *> => 01 ..T.......
      *> => 02 TT.TT.T.TT
      *> => 03 TTTTTTTTTT
      *> => 04 TT.TTTTTTT
      *> => 05 .....TTTTT
      *> => 06 ..TTTTTT..
      *> => 07 ...TTTTT..
      *> => 08 .T....TT.T
      *> => 09 .T...TT...
      *> => 10 ..T..T....
      *> => 11 T.T....TTT
      *> => 12 ..T..T....
      *> => 13 TTT...TTTT
