      *> The longest chain there can be: a condition-name qualified by
      *> its variable at level 49, by 48 groups and by the file.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-FIFTY-QUALIFIERS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT NORTH-FILE ASSIGN TO "north.dat".
           SELECT SOUTH-FILE ASSIGN TO "south.dat".
       DATA DIVISION.
       FILE SECTION.
       FD NORTH-FILE.
       01 L01.
          02 L02.
          03 L03.
          04 L04.
          05 L05.
          06 L06.
          07 L07.
          08 L08.
          09 L09.
          10 L10.
          11 L11.
          12 L12.
          13 L13.
          14 L14.
          15 L15.
          16 L16.
          17 L17.
          18 L18.
          19 L19.
          20 L20.
          21 L21.
          22 L22.
          23 L23.
          24 L24.
          25 L25.
          26 L26.
          27 L27.
          28 L28.
          29 L29.
          30 L30.
          31 L31.
          32 L32.
          33 L33.
          34 L34.
          35 L35.
          36 L36.
          37 L37.
          38 L38.
          39 L39.
          40 L40.
          41 L41.
          42 L42.
          43 L43.
          44 L44.
          45 L45.
          46 L46.
          47 L47.
          48 L48.
          49 LEAF PIC X.
             88 MARKED VALUE "N".
       FD SOUTH-FILE.
       01 L01.
          02 L02.
          03 L03.
          04 L04.
          05 L05.
          06 L06.
          07 L07.
          08 L08.
          09 L09.
          10 L10.
          11 L11.
          12 L12.
          13 L13.
          14 L14.
          15 L15.
          16 L16.
          17 L17.
          18 L18.
          19 L19.
          20 L20.
          21 L21.
          22 L22.
          23 L23.
          24 L24.
          25 L25.
          26 L26.
          27 L27.
          28 L28.
          29 L29.
          30 L30.
          31 L31.
          32 L32.
          33 L33.
          34 L34.
          35 L35.
          36 L36.
          37 L37.
          38 L38.
          39 L39.
          40 L40.
          41 L41.
          42 L42.
          43 L43.
          44 L44.
          45 L45.
          46 L46.
          47 L47.
          48 L48.
          49 LEAF PIC X.
             88 MARKED VALUE "S".
       WORKING-STORAGE SECTION.
       01 SAVED-MARK PIC X.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN OUTPUT NORTH-FILE SOUTH-FILE
           SET MARKED OF LEAF OF L48 OF L47 OF L46 OF L45 OF L44 OF L43
               OF L42 OF L41 OF L40 OF L39 OF L38 OF L37 OF L36 OF L35
               OF L34 OF L33 OF L32 OF L31 OF L30 OF L29 OF L28 OF L27
               OF L26 OF L25 OF L24 OF L23 OF L22 OF L21 OF L20 OF L19
               OF L18 OF L17 OF L16 OF L15 OF L14 OF L13 OF L12 OF L11
               OF L10 OF L09 OF L08 OF L07 OF L06 OF L05 OF L04 OF L03
               OF L02 OF L01 OF NORTH-FILE TO TRUE
           MOVE LEAF OF L48 OF L47 OF L46 OF L45 OF L44 OF L43 OF L42
               OF L41 OF L40 OF L39 OF L38 OF L37 OF L36 OF L35 OF L34
               OF L33 OF L32 OF L31 OF L30 OF L29 OF L28 OF L27 OF L26
               OF L25 OF L24 OF L23 OF L22 OF L21 OF L20 OF L19 OF L18
               OF L17 OF L16 OF L15 OF L14 OF L13 OF L12 OF L11 OF L10
               OF L09 OF L08 OF L07 OF L06 OF L05 OF L04 OF L03 OF L02
               OF L01 IN NORTH-FILE TO SAVED-MARK
           SET MARKED IN SOUTH-FILE TO TRUE
           DISPLAY SAVED-MARK LEAF OF L30 OF L07 OF SOUTH-FILE
           *> => NS
           CLOSE NORTH-FILE SOUTH-FILE
           STOP RUN.
