      * A program and its subprogram each hold the same log open to
      * extend it. Every record must stay whole.
      * RUN: rm -rf %t && mkdir %t && cd %t
      * RUN: %minicob %s -o program
      * RUN: ./program \
      * RUN:   | FileCheck --match-full-lines %s
      * CHECK: whole 02000 damaged 00000 status 10
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TWOLOG.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOG ASSIGN TO "audit.dat" FILE STATUS FS.
       DATA DIVISION.
       FILE SECTION.
       FD  LOG RECORD VARYING FROM 1 TO 200 DEPENDING ON N.
       01  R PIC X(200).
       WORKING-STORAGE SECTION.
       01  FS   PIC XX.
       01  N    PIC 9(4).
       01  GOOD PIC 9(5) VALUE 0.
       01  BAD  PIC 9(5) VALUE 0.
       PROCEDURE DIVISION.
           OPEN OUTPUT LOG
           CLOSE LOG
           OPEN EXTEND LOG
           MOVE 100 TO N
           MOVE ALL "M" TO R
           PERFORM 1000 TIMES
               WRITE R
               CALL "NOTE"
           END-PERFORM
           CLOSE LOG
           OPEN INPUT LOG
           READ LOG
           PERFORM UNTIL FS(1:1) NOT = "0"
               IF FS = "00" AND N = 100
                   AND (R(1:100) = ALL "M" OR R(1:100) = ALL "S")
                   ADD 1 TO GOOD
               ELSE
                   ADD 1 TO BAD
               END-IF
               READ LOG
           END-PERFORM
           DISPLAY "whole " GOOD " damaged " BAD " status " FS
           CLOSE LOG
           STOP RUN.
       END PROGRAM TWOLOG.

       IDENTIFICATION DIVISION.
       PROGRAM-ID. "NOTE".
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOG ASSIGN TO "audit.dat".
       DATA DIVISION.
       FILE SECTION.
       FD  LOG RECORD VARYING FROM 1 TO 200 DEPENDING ON N.
       01  R PIC X(200).
       WORKING-STORAGE SECTION.
       01  N PIC 9(4) VALUE 100.
       PROCEDURE DIVISION.
           OPEN EXTEND LOG
           MOVE ALL "S" TO R
           WRITE R
           CLOSE LOG
           GOBACK.
       END PROGRAM "NOTE".
