      *> Control bytes typed inside a literal, as in old printer
      *> copybooks, keep their values.
      *> RUN: %expect %s -I %S/Inputs
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CONTROL-BYTES-IN-LITERAL.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY PRINTCTL.
       01 BYTE-VALUE PIC 999.
       PROCEDURE DIVISION.
           COMPUTE BYTE-VALUE = FUNCTION ORD (NEW-PAGE) - 1
           DISPLAY BYTE-VALUE
           *> => 012
           COMPUTE BYTE-VALUE = FUNCTION ORD (SHIFT-OUT) - 1
           DISPLAY BYTE-VALUE
           *> => 014
           COMPUTE BYTE-VALUE = FUNCTION ORD (ESCAPE-ON) - 1
           DISPLAY BYTE-VALUE
           *> => 027
           GOBACK.
