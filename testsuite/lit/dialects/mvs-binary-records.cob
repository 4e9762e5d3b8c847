      *> Reads fixed-length records copied in binary from a mainframe:
      *> EBCDIC, zoned, packed, binary and hexadecimal float.
      *> RUN: %expect %s --dialect=mvs --file=%S/Inputs/readings.dat
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-MVS-DATA-SET.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT READINGS ASSIGN TO "readings.dat"
               ORGANIZATION IS SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD READINGS.
       01 READING.
          05 STATION PIC X(8).
          05 LOW-TEMP PIC S99V9.
          05 RAINFALL PIC S9(4)V99 COMP-3.
          05 ALTITUDE PIC S9(4) COMP.
          05 WIND COMP-1.
          05 PRESSURE COMP-2.
       WORKING-STORAGE SECTION.
       01 DONE-FLAG PIC X VALUE "N".
       01 TOTAL-RAIN PIC S9(6)V99 COMP-3 VALUE 0.
       01 REPORT-LINE.
          05 R-STATION PIC X(8).
          05 R-FIGURE PIC -(5)9.9(4) OCCURS 5.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT READINGS
           PERFORM UNTIL DONE-FLAG = "Y"
               READ READINGS
                   AT END MOVE "Y" TO DONE-FLAG
                   NOT AT END PERFORM LIST-ONE
               END-READ
           END-PERFORM
           CLOSE READINGS
           MOVE TOTAL-RAIN TO R-FIGURE (1)
           DISPLAY "TOTAL" R-FIGURE (1)
           STOP RUN.
       LIST-ONE.
           MOVE STATION TO R-STATION
           MOVE LOW-TEMP TO R-FIGURE (1)
           MOVE RAINFALL TO R-FIGURE (2)
           MOVE ALTITUDE TO R-FIGURE (3)
           MOVE WIND TO R-FIGURE (4)
           MOVE PRESSURE TO R-FIGURE (5)
           ADD RAINFALL TO TOTAL-RAIN
           DISPLAY REPORT-LINE.

      *> => Lerwick     -3.5000  1207.4500    82.0000    17.2500  1009.1250
      *> => DEAD SEA    12.0000    41.9000  -430.0000     0.5000  1065.5000
      *> => Vostok-2   -89.2000    -0.0100  3488.0000    -6.7500   624.0625
      *> => TOTAL  1249.3400
