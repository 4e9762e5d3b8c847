      *> OPEN fails, and there is no FILE STATUS or declarative to take
      *> the failure.
      *> RUN: %expect %s --exit=1 2>&1 | FileCheck %s
       IDENTIFICATION DIVISION.
       PROGRAM-ID. T-RUN-ABSENT-FILE.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PAYROLL ASSIGN TO "payroll.dat"
               ORGANIZATION IS LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD PAYROLL.
       01 PAY-LINE PIC X(40).
       WORKING-STORAGE SECTION.
       01 N PIC 9.
       PROCEDURE DIVISION.
       MAIN-LINE.
           DISPLAY "opening"
           *> => opening
           *> CHECK: :[[@LINE+1]]:{{.*}}runtime error: {{.*}}PAYROLL
           OPEN INPUT PAYROLL
           DISPLAY "not reached"
           CLOSE PAYROLL
           STOP RUN.
