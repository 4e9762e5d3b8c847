      *> C receives native binary, big-endian COMP, floats, text and
      *> pointers; levels 01 and 77 are 8-byte aligned.
      *> RUN: cc -c %S/Inputs/other.c -o %t.o
      *> RUN: %expect %s %t.o
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-CALL-C.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77 ODD-ONE PIC X.
       77 ODD-TWO PIC XXX.
       01 ODD-THREE PIC X(5).
       01 NATIVE-N PIC S9(9) COMP-5 VALUE -4100.
       01 BIG-N PIC S9(4) COMP VALUE 258.
       01 SINGLE COMP-1 VALUE 1.5.
       01 WIDE COMP-2 VALUE 10.25.
       01 PHRASE PIC X(8) VALUE "drawer 7".
       01 ANSWER PIC S9(9) COMP-5.
       01 DATA-AT USAGE POINTER.
       01 CODE-AT USAGE PROCEDURE-POINTER.
       01 SHOWN PIC -(5)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           CALL "misalignment" USING ODD-ONE ODD-TWO ODD-THREE
               RETURNING ANSWER
           MOVE ANSWER TO SHOWN
           DISPLAY SHOWN
           *> =>      0.00
           CALL "add_big_endian" USING NATIVE-N BIG-N
           MOVE NATIVE-N TO SHOWN
           DISPLAY SHOWN
           *> =>  -3842.00
           CALL "scale" USING WIDE BY CONTENT SINGLE
           MOVE WIDE TO SHOWN
           DISPLAY SHOWN
           *> =>     30.75
           MOVE SINGLE TO SHOWN
           DISPLAY SHOWN
           *> =>      1.50
           SET DATA-AT TO ADDRESS OF PHRASE
           CALL "reverse_text" USING BY VALUE DATA-AT 8
           DISPLAY PHRASE
           *> => 7 reward
           CALL "choose_routine" USING CODE-AT
           CALL CODE-AT USING NATIVE-N
           MOVE NATIVE-N TO SHOWN
           DISPLAY SHOWN
           *> =>   3842.00
           STOP RUN.
