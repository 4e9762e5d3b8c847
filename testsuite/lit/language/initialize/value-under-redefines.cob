      *> A VALUE under REDEFINES gives no initial value, but INITIALIZE
      *> with TO VALUE uses it.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. INITIALIZE-VALUE-IN-REDEFINES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  CLOCK-TEXT PIC X(5) VALUE "?????".
       01  CLOCK-PARTS REDEFINES CLOCK-TEXT.
           05  HOURS PIC 99 VALUE 12.
           05  FILLER PIC X VALUE ":".
           05  MINUTES PIC 99 VALUE 30.
       PROCEDURE DIVISION.
           DISPLAY CLOCK-TEXT
           *> => ?????
           INITIALIZE CLOCK-PARTS WITH FILLER ALL TO VALUE
           DISPLAY CLOCK-TEXT
           *> => 12:30
           STOP RUN.
