*> SORT-RETURN says whether the last SORT or MERGE could use all of its files.
*> RUN: rm -rf %t && mkdir %t && cd %t && mkdir folder
*> RUN: %minicob -free %s -o program && ./program | FileCheck %s
program-id. sorting.
environment division. input-output section. file-control.
    select work assign "work" file status work-state.
    select in-file assign in-name file status in-state.
    select other-file assign "good" file status in-state.
    select out-file assign out-name file status out-state.
data division. file section.
sd work. 01 work-record pic x.
fd in-file record varying 1 to 9. 01 in-record pic x(9).
fd other-file record varying 1 to 9. 01 other-record pic x(9).
fd out-file. 01 out-record pic x.
working-storage section.
01 work-state pic xx. 01 in-state pic xx. 01 out-state pic xx.
01 in-name pic x(20). 01 out-name pic x(20) value "sorted".
procedure division.
    open output other-file write other-record close other-file
*> CHECK: 00 35 00 +000000016
    move "missing" to in-name perform sort-it
*> CHECK-NEXT: 00 00 00 +000000000
    move "good" to in-name perform sort-it
*> The one byte that was just sorted is part of a header, so READ fails.
*> CHECK-NEXT: 00 30 37 +000000016
    move "sorted" to in-name move "folder" to out-name perform sort-it
*> CHECK-NEXT: 00 30 00 +000000016
    move "/dev/null" to out-name perform sort-it
*> CHECK-NEXT: 00 00 34 +000000016
    move "good" to in-name move "/dev/full" to out-name perform sort-it
*> CHECK-NEXT: 00 35 00 +000000016
    move "missing" to in-name move "merged" to out-name move "??" to work-state
    merge work ascending work-record using other-file in-file giving out-file
    perform show
    stop run.
sort-it.
    move "??" to work-state
    sort work ascending work-record using in-file giving out-file
    perform show.
show.
    display work-state " " in-state " " out-state " " sort-return.
