      *> By the standard, an ALL subscript stands for each occurrence in
      *> turn, also when the function takes its digits as text.
      *> RUN: %expect %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-ALL.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 PARTS VALUE "112233".
          05 PART PIC 99 OCCURS 3.
       PROCEDURE DIVISION.
           DISPLAY FUNCTION CONCATENATE (PART (1) PART (2) PART (3))
           *> => 112233
           DISPLAY FUNCTION CONCATENATE (PART (ALL))
           *> => 112233
           STOP RUN.
