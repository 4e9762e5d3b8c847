*> Each run-time check, chosen by the argument. The default checks let the last three pass.
*> RUN: %minicob --check=all %s -o %t && %minicob %s -o %t.default
*> RUN: not %t start 2>&1 | FileCheck --check-prefix=START %s
*> RUN: not %t length 2>&1 | FileCheck --check-prefix=LENGTH %s
*> RUN: not %t count 2>&1 | FileCheck --check-prefix=COUNT %s
*> RUN: not %t digits 2>&1 | FileCheck --check-prefix=DIGITS %s
*> RUN: not %t overflow 2>&1 | FileCheck --check-prefix=OVERFLOW %s
*> RUN: not %t zero 2>&1 | FileCheck --check-prefix=ZERO %s
*> RUN: not %t linkage 2>&1 | FileCheck --check-prefix=LINKAGE %s
*> RUN: %t.default digits | FileCheck --check-prefix=SURVIVES %s
*> RUN: %t.default overflow | FileCheck --check-prefix=SURVIVES %s
*> RUN: %t.default zero | FileCheck --check-prefix=SURVIVES %s
program-id. checks.
data division.
working-storage section.
01 choice pic x(8).
01 word pic x(4).
01 n pic 99 value 5.
01 nil pic 9 value 0.
01 list. 05 entry-text pic x occurs 1 to 4 depending on n.
01 raw. 05 packed pic s999 comp-3.
linkage section.
01 unset pic x.
procedure division.
    accept choice from command-line
    perform try
*> SURVIVES: survived
    display "survived"
    stop run.
try.
    evaluate choice
*> START: :[[@LINE+1]]: runtime error: reference modification of 'WORD' starts at 5, which is not from 1 to 4
    when "start" display word (n:1)
*> LENGTH: :[[@LINE+1]]: runtime error: reference modification of 'WORD' has length 5, but 3 characters
    when "length" display word (2:n)
*> COUNT: :[[@LINE+1]]: runtime error: 'N' is 5, but 'ENTRY-TEXT' occurs at most 4 times
    when "count" display list
*> DIGITS: :[[@LINE+1]]: runtime error: 'PACKED' holds X"1A2F", which is not a valid number
    when "digits" move x"1A2F" to raw add packed to n
*> OVERFLOW: :[[@LINE+1]]: runtime error: the result for 'N' is too large
    when "overflow" add 95 to n
*> ZERO: :[[@LINE+1]]: runtime error: the result for 'N' is too large or undefined
    when "zero" divide nil into n
*> LINKAGE: :[[@LINE+1]]: runtime error: 'UNSET' has no storage
    when "linkage" display unset
    end-evaluate.
