*> --emit=ast prints each statement as checking left it, with its optional words settled.
*> RUN: %minicob --emit=ast %s | FileCheck --match-full-lines %s
program-id. printed.
environment division.
configuration section.
special-names. alphabet backwards is "Z" thru "A" c01 is new-page.
input-output section.
file-control.
  select people assign to "people" indexed access dynamic record key person-id.
  select printout assign to "printout".
  select work-file assign to "work".
data division.
file section.
fd people. 01 person. 05 person-id pic 9.
fd printout linage 60. 01 print-line pic x.
sd work-file. 01 work-record pic x.
working-storage section.
01 n pic 9.
01 word pic x(8).
01 mark pic x.
01 place pointer.
01 letters. 05 letter pic x occurs 9 indexed by i.
procedure division.
main.
  initialize letters with filler alphanumeric to value replacing numeric by 1 then to default
  allocate 8 characters initialized to "*" returning place
  free place
  inspect word tallying n for leading spaces replacing first "a" by x"09" after "b"
  inspect word converting "ab" to "AB" before quote
  string function trim (word leading) delimited by size mark delimited by "," into letters
    pointer n on overflow continue end-string
  unstring word delimited by all "," or ";" into letters delimiter mark count n tallying n
  move all "ab" to word
  divide 2 into n
  compute n = - n
  evaluate true also n when n > 1 also any continue when other continue end-evaluate
  search letter varying n at end continue when letter (i) = mark continue end-search
  alter gate to proceed to main
  call "other" using omitted
  cancel "other"
  open i-o people output printout
  start people key >= person-id invalid key continue end-start
  read people previous into word at end continue end-read
  rewrite person from word
  delete people
  write print-line before 2 at eop continue end-write
  write print-line after new-page
  unlock people
  rollback
  close people with lock printout
  sort work-file descending work-record collating sequence backwards
    using people output procedure gate.
  entry "side-door".
gate.
  go to main.

*> CHECK:      PROGRAM printed
*> CHECK-NEXT:   MAIN.
*> CHECK-NEXT:     INITIALIZE LETTERS WITH FILLER ALPHANUMERIC TO VALUE REPLACING NUMERIC BY 1 TO DEFAULT
*> CHECK-NEXT:     ALLOCATE 8 CHARACTERS INITIALIZED TO "*" RETURNING PLACE
*> CHECK-NEXT:     FREE PLACE
*> CHECK-NEXT:     INSPECT WORD
*> CHECK-NEXT:       TALLYING N FOR LEADING SPACE
*> CHECK-NEXT:       REPLACING FIRST "a" BY X"09" AFTER "b"
*> CHECK-NEXT:     INSPECT WORD
*> CHECK-NEXT:       CONVERTING "ab" TO "AB" BEFORE QUOTE
*> CHECK-NEXT:     STRING INTO LETTERS POINTER N
*> CHECK-NEXT:       FUNCTION TRIM (WORD, LEADING)
*> CHECK-NEXT:       MARK DELIMITED BY ","
*> CHECK-NEXT:     ON OVERFLOW
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     UNSTRING WORD TALLYING N
*> CHECK-NEXT:       DELIMITED BY ALL ","
*> CHECK-NEXT:       DELIMITED BY ";"
*> CHECK-NEXT:       INTO LETTERS DELIMITER IN MARK COUNT IN N
*> CHECK-NEXT:     MOVE ALL "ab" TO WORD
*> CHECK-NEXT:     DIVIDE N /= 2
*> CHECK-NEXT:     COMPUTE N = - N
*> CHECK-NEXT:     EVALUATE TRUE, N
*> CHECK-NEXT:     WHEN N > 1 ALSO ANY
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     WHEN OTHER
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     SEARCH LETTER OF LETTERS VARYING N
*> CHECK-NEXT:     AT END
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     WHEN LETTER OF LETTERS (I) = MARK
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     ALTER GATE TO MAIN
*> CHECK-NEXT:     CALL "other" USING BY REFERENCE OMITTED
*> CHECK-NEXT:     CANCEL "other"
*> CHECK-NEXT:     OPEN I-O PEOPLE
*> CHECK-NEXT:     OPEN OUTPUT PRINTOUT
*> CHECK-NEXT:     START PEOPLE KEY >= PERSON-ID OF PERSON OF PEOPLE
*> CHECK-NEXT:     INVALID KEY
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     READ PEOPLE PREVIOUS INTO WORD
*> CHECK-NEXT:     AT END
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     REWRITE PERSON OF PEOPLE FROM WORD
*> CHECK-NEXT:     DELETE PEOPLE
*> CHECK-NEXT:     WRITE PRINT-LINE OF PRINTOUT BEFORE 2 LINES
*> CHECK-NEXT:     AT END-OF-PAGE
*> CHECK-NEXT:       CONTINUE
*> CHECK-NEXT:     WRITE PRINT-LINE OF PRINTOUT AFTER PAGE
*> CHECK-NEXT:     UNLOCK PEOPLE
*> CHECK-NEXT:     ROLLBACK
*> CHECK-NEXT:     CLOSE PEOPLE LOCK
*> CHECK-NEXT:     CLOSE PRINTOUT
*> CHECK-NEXT:     SORT WORK-FILE DESCENDING WORK-RECORD OF WORK-FILE SEQUENCE BACKWARDS USING PEOPLE OUTPUT PROCEDURE GATE
*> CHECK-NEXT:     ENTRY "side-door"
*> CHECK-NEXT:   GATE.
*> CHECK-NEXT:     GO TO MAIN
