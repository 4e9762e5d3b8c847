*> Mistakes in EVALUATE, SEARCH, GO TO, ALTER and the names of procedures.
*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. control-flow.
data division.
working-storage section.
01 n pic 9.
01 tables.
   05 unindexed pic x occurs 3.
   05 unkeyed pic x occurs 3 indexed by u.
   05 part occurs 3 ascending key part-no indexed by p.
      10 part-no pic 9.
      10 colour pic x.
procedure division.
main section.
  *> CHECK: :[[@LINE+1]]:19: error: this is a condition, but its subject is a value; use EVALUATE TRUE [bad-evaluate]
  evaluate n when n > 1 continue end-evaluate
  *> CHECK: :[[@LINE+1]]:33: error: THRU needs a value as its subject, not a condition [bad-evaluate]
  evaluate true when n > 1 thru 5 continue end-evaluate
  *> CHECK: :[[@LINE+1]]:19: error: this WHEN has 2 parts, but its EVALUATE has 1 [bad-evaluate]
  evaluate n when 1 also 2 continue end-evaluate
  *> CHECK: :[[@LINE+1]]:10: error: 'N' needs an OCCURS clause to be searched [bad-search]
  search n when n = 1 continue end-search
  *> CHECK: :[[@LINE+1]]:10: error: 'UNINDEXED' needs INDEXED BY to be searched [bad-search]
  search unindexed when n = 1 continue end-search
  *> CHECK: :[[@LINE+1]]:14: error: 'UNKEYED' needs an ASCENDING or DESCENDING KEY to be searched [bad-search]
  search all unkeyed when unkeyed (u) = "a" continue end-search
  *> CHECK: :[[@LINE+1]]:24: error: SEARCH ALL can only test that keys of 'PART' equal something, each once, joined by AND [bad-search]
  search all part when part-no (p) > 1 continue end-search
  *> CHECK: :[[@LINE+1]]:24: error: SEARCH ALL can only test that keys of 'PART' equal something, each once, joined by AND [bad-search]
  search all part when colour (p) = "r" continue end-search
  *> CHECK: :[[@LINE+1]]:27: error: SEARCH ALL takes no VARYING [bad-search]
  search all part varying n when part-no (p) = 1 continue end-search
  *> CHECK: :[[@LINE+1]]:11: error: no section 'MAIN' has a paragraph 'FINISH' [undefined-name]
  perform finish of main
  *> CHECK: :[[@LINE+1]]:11: error: there is no paragraph or section 'FINNISH'; did you mean 'FINISH'? [undefined-name]
  perform finnish
  *> CHECK: :[[@LINE+1]]:9: error: ALTER needs a paragraph that holds just one GO TO [bad-control-flow]
  alter finish to proceed to main
  *> CHECK: :[[@LINE+1]]:3: error: GO TO DEPENDING ON needs paragraphs to choose from [bad-control-flow]
  go to depending on n
  *> CHECK: :[[@LINE+1]]:3: error: a GO TO with several targets needs DEPENDING ON [bad-control-flow]
  go to main finish.
ending section.
finish.
  *> CHECK: :[[@LINE+1]]:3: error: EXIT PERFORM must be inside an inline PERFORM [bad-control-flow]
  exit perform.
