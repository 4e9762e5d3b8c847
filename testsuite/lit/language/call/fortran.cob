      *> Little-endian COMP, IEEE floats and text go straight to
      *> Fortran.
      *> RUN: gfortran -c %S/Inputs/other.f90 -o %t.o
      *> RUN: %expect %s --dialect=compaq %t.o
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-CALL-FORTRAN.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 HOW-MANY PIC S9(9) COMP VALUE 3.
       01 SHORT-N PIC S9(4) COMP VALUE -12.
       01 LONG-N PIC S9(18) COMP VALUE 5000000000.
       01 SAMPLES.
          05 SAMPLE COMP-1 OCCURS 3.
       01 AVERAGE COMP-2.
       01 CAPTION PIC X(8) VALUE "oak beam".
       01 SHOWN PIC -(12)9.99.
       PROCEDURE DIVISION.
       MAIN-LINE.
           MOVE 1.5 TO SAMPLE (1)
           MOVE -4.25 TO SAMPLE (2)
           MOVE 20 TO SAMPLE (3)
           CALL "mean_" USING HOW-MANY SAMPLES AVERAGE
           MOVE AVERAGE TO SHOWN
           DISPLAY SHOWN
           *> =>             5.75
           CALL "times_" USING SHORT-N LONG-N
           MOVE LONG-N TO SHOWN
           DISPLAY SHOWN
           *> =>  -60000000000.00
           CALL "shout" USING CAPTION
           DISPLAY CAPTION
           *> => OAK BEAM
           MOVE 0 TO RETURN-CODE
           STOP RUN.
