      *> Class tests, user classes and SYMBOLIC CHARACTERS.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-CLASSES.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SPECIAL-NAMES.
           SYMBOLIC CHARACTERS TAB-MARK BELL-MARK ARE 10 8
               STAR-MARK IS 43
           CLASS HEX-TEXT IS "0" THRU "9" "ABCDEF".
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 WORD PIC X(4).
       01 SIGNED-N REDEFINES WORD PIC S9(4).
       01 VERDICT PIC X(6).
       01 MARKS-G.
          05 MARKS PIC XXX VALUE ALL TAB-MARK.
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
           MOVE "2048" TO WORD
           PERFORM CLASSIFY
           MOVE "20 8" TO WORD
           PERFORM CLASSIFY
           MOVE "204r" TO WORD
           PERFORM CLASSIFY
           MOVE "BEAD" TO WORD
           PERFORM CLASSIFY
           MOVE "be d" TO WORD
           PERFORM CLASSIFY
           MOVE "Bead" TO WORD
           PERFORM CLASSIFY
           MOVE SPACES TO WORD
           PERFORM CLASSIFY
           MOVE "-204" TO WORD
           PERFORM CLASSIFY
           MOVE ALL STAR-MARK TO WORD
           PERFORM CLASSIFY
           MOVE "MARKS" TO RAW-TAG
           MOVE MARKS-G TO RAW-AREA
           MOVE LENGTH OF MARKS-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           MOVE BELL-MARK TO MARKS (2:1)
           MOVE "MARKS" TO RAW-TAG
           MOVE MARKS-G TO RAW-AREA
           MOVE LENGTH OF MARKS-G TO RAW-SIZE
           PERFORM SHOW-BYTES
           IF MARKS (1:1) = TAB-MARK
               DISPLAY "yes: MARKS (1:1) = TAB-MARK"
           ELSE
               DISPLAY "no:  MARKS (1:1) = TAB-MARK"
           END-IF
           IF MARKS IS NOT ALPHABETIC
               DISPLAY "yes: MARKS IS NOT ALPHABETIC"
           ELSE
               DISPLAY "no:  MARKS IS NOT ALPHABETIC"
           END-IF
           STOP RUN.
       CLASSIFY.
           MOVE ALL "." TO VERDICT
           IF WORD NUMERIC MOVE "N" TO VERDICT (1:1) END-IF
           IF SIGNED-N NUMERIC MOVE "S" TO VERDICT (2:1) END-IF
           IF WORD ALPHABETIC MOVE "A" TO VERDICT (3:1) END-IF
           IF WORD ALPHABETIC-UPPER MOVE "U" TO VERDICT (4:1) END-IF
           IF WORD ALPHABETIC-LOWER MOVE "L" TO VERDICT (5:1) END-IF
           IF WORD IS HEX-TEXT MOVE "H" TO VERDICT (6:1) END-IF
           DISPLAY WORD " " VERDICT.
       SHOW-BYTES.
           PERFORM VARYING RAW-AT FROM 1 BY 1 UNTIL RAW-AT > RAW-SIZE
               MOVE LOW-VALUE TO RAW-HIGH
               MOVE RAW-BYTE (RAW-AT) TO RAW-LOW
               DIVIDE RAW-WORD BY 16 GIVING RAW-LEFT REMAINDER RAW-RIGHT
               MOVE HEX-DIGIT (RAW-LEFT + 1) TO HEX-LEFT (RAW-AT)
               MOVE HEX-DIGIT (RAW-RIGHT + 1) TO HEX-RIGHT (RAW-AT)
           END-PERFORM
           DISPLAY RAW-TAG HEX-LINE (1:RAW-SIZE * 2).

      *> => 2048 NS...H
      *> => 20 8 ......
      *> => 204r .S....
      *> => BEAD ..AU.H
      *> => be d ..A.L.
      *> => Bead ..A...
      *> =>      ..AUL.
      *> => -204 ......
      *> => **** ......
      *> => MARKS           090909
      *> => MARKS           090709
      *> => yes: MARKS (1:1) = TAB-MARK
      *> => yes: MARKS IS NOT ALPHABETIC
