      *> A library name, here a folder, tells two copybooks of one name
      *> apart.
      *> RUN: %expect %s -I %S/Inputs
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-COPY-LIBRARY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "RATES.cpy" OF "town".
       COPY "RATES.cpy" IN "county".
       PROCEDURE DIVISION.
       MAIN-LINE.
           DISPLAY LEVY OF TOWN-RATES " " LEVY OF COUNTY-RATES
           *> => 12 34
           STOP RUN.
