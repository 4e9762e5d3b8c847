*> Statements that do not suit their file.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. file-statements.
environment division.
input-output section.
file-control.
  select plain assign to "plain".
  select slots assign to "slots" organization relative.
  select people assign to "people" indexed access dynamic record key person-id
    alternate record key full-name = surname forename.
  select work-file assign to "work".
data division.
file section.
fd plain. 01 plain-record pic x.
fd slots. 01 slot-record pic x.
fd people.
01 person.
   05 person-id pic 9.
   05 forename pic x.
   05 age pic 9.
   05 surname pic x.
sd work-file. 01 work-record pic x.
working-storage section.
01 loose pic 9.
01 grid.
   05 row occurs 2.
      10 cell pic x occurs 2.
procedure division.
  *> CHECK: :[[@LINE+1]]:14: error: this statement needs a data file (FD), which 'WORK-FILE' is not [bad-file-operation]
  open input work-file
  *> CHECK: :[[@LINE+1]]:11: error: this statement needs a sort file (SD), which 'PLAIN' is not [bad-file-operation]
  release plain-record
  *> CHECK: :[[@LINE+1]]:14: error: 'LOOSE' is a data item, but a file is needed here [wrong-kind-of-name]
  open input loose
  *> CHECK: :[[@LINE+1]]:9: error: this statement names a record, not its file; did you mean 'PLAIN-RECORD'? [bad-file-operation]
  write plain
  *> CHECK: :[[@LINE+1]]:9: error: 'LOOSE' is not a level-01 record of a file [bad-file-operation]
  write loose
  *> CHECK: :[[@LINE+1]]:3: error: FILE needs the name of a file, and then FROM [bad-file-operation]
  write file plain
  *> CHECK: :[[@LINE+1]]:3: error: READ PREVIOUS needs a relative or indexed file, which 'PLAIN' is not [bad-file-operation]
  read plain previous
  *> CHECK: :[[@LINE+1]]:3: error: KEY needs a relative or indexed file, which 'PLAIN' is not [bad-file-operation]
  read plain key loose
  *> CHECK: :[[@LINE+1]]:19: error: 'AGE' is not a key of 'PEOPLE', nor the start of one [bad-file-operation]
  read people key age
  *> CHECK: :[[@LINE+1]]:3: error: only WRITE takes ADVANCING [bad-file-operation]
  rewrite plain-record after advancing 1
  *> CHECK: :[[@LINE+1]]:3: error: ADVANCING needs a sequential file, which 'SLOTS' is not [bad-file-operation]
  write slot-record after advancing 1
  *> CHECK: :[[@LINE+1]]:3: error: END-OF-PAGE needs a file with LINAGE, which 'PLAIN' is not [bad-file-operation]
  write plain-record at end-of-page continue end-write
  *> CHECK: :[[@LINE+1]]:3: error: DELETE needs a relative or indexed file, which 'PLAIN' is not [bad-file-operation]
  delete plain
  *> CHECK: :[[@LINE+1]]:3: error: START needs a relative or indexed file, which 'PLAIN' is not [bad-file-operation]
  start plain
  *> CHECK: :[[@LINE+1]]:3: error: START needs a file with a RELATIVE KEY, which 'SLOTS' is not [bad-file-operation]
  start slots
  *> CHECK: :[[@LINE+1]]:3: error: START cannot look for a key that is NOT EQUAL [bad-file-operation]
  start people key not = person-id
  *> CHECK: :[[@LINE+1]]:39: error: WITH LENGTH needs an indexed file, which 'SLOTS' is not [bad-file-operation]
  start slots key = loose with length 1
  *> CHECK: :[[@LINE+1]]:44: error: START WITH LENGTH on a split key is not supported [not-supported]
  start people key = full-name with length 1
  start people key > person-id
  *> CHECK: :[[@LINE+1]]:28: error: the key 'LOOSE' is not in a record of 'WORK-FILE' [bad-file-operation]
  sort work-file ascending loose using plain giving slots
  *> CHECK: :[[@LINE+1]]:3: error: this SORT needs an ASCENDING or DESCENDING KEY [bad-file-operation]
  sort work-file using plain giving slots
  *> CHECK: :[[@LINE+1]]:3: error: this SORT needs USING or an INPUT PROCEDURE [bad-file-operation]
  sort work-file ascending work-record giving slots
  *> CHECK: :[[@LINE+1]]:3: error: this MERGE needs GIVING or an OUTPUT PROCEDURE [bad-file-operation]
  merge work-file ascending work-record using plain slots
  *> CHECK: :[[@LINE+1]]:8: error: SORT needs a sort file, or an item with OCCURS and a subscript for each table around it [bad-operand]
  sort loose
  *> CHECK: :[[@LINE+1]]:8: error: SORT needs a sort file, or an item with OCCURS and a subscript for each table around it [bad-operand]
  sort cell ascending
  *> CHECK: :[[@LINE+1]]:8: error: 'ROW' has no KEY, so this SORT needs ASCENDING or DESCENDING [bad-operand]
  sort row
  *> CHECK: :[[@LINE+1]]:3: error: this MERGE needs USING and at least two files [bad-file-operation]
  merge work-file ascending work-record using plain giving slots
  sort cell (1) ascending
  goback.
