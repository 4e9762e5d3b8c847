      *> Reference modification starts beyond the item at run time.
      *> RUN: %expect %s --exit=1 2>&1 | FileCheck %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-RUN-SUBSTRING.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 SURNAME PIC X(8) VALUE "OKONKWO".
       01 N PIC 999 VALUE 6.
       PROCEDURE DIVISION.
       MAIN-LINE.
           DISPLAY SURNAME (N:2)
           *> => WO
           MULTIPLY 79 BY N
           *> CHECK: :[[@LINE+1]]:{{.*}}runtime error: {{.*}}SURNAME{{.*}}474
           DISPLAY SURNAME (N:2)
           DISPLAY "not reached"
           STOP RUN.
