*> Performs operations FIRST-STEP to LAST-STEP on "data", and then waits to be stopped. model.py
*> knows what each does. With no arguments, it shows an indexed file in the order of each key.
identification division.
program-id. writer.
environment division.
input-output section.
file-control.
    select optional the-file assign "data" file status file-state
>>IF KIND = "line"
        organization line sequential
>>END-IF
>>IF KIND = "relative"
        organization relative access dynamic relative key slot
>>END-IF
>>IF KIND = "indexed"
        organization indexed access dynamic record key the-key
        alternate key the-group with duplicates alternate key the-step
>>END-IF
    .
data division.
file section.
fd the-file
>>IF KIND = "variable"
    record varying 30 to 100 depending on record-size
>>END-IF
    .
01 the-record.
    05 the-key pic 9(5).
    05 the-group pic 99.
    05 the-step pic 9(9).
    05 the-text pic x(84).
working-storage section.
01 file-state pic xx.
01 slot pic 9(5).
01 record-size pic 999.
01 step pic 9(9).
01 first-step pic 9(9) value 0.
01 last-step pic 9(9).
01 unlock-every pic 9(9).
01 commit-every pic 9(9).
01 reopen-every pic 9(9).
01 descriptor binary-long.
01 place pointer.
01 small-table. 05 small pic x occurs 2.
linkage section.
01 progress.
    05 done binary-double.
    05 saved binary-double.
    05 request binary-double.
01 nowhere pic x.
procedure division.
main.
    accept first-step from argument-value
>>IF KIND = "indexed"
    if first-step = 0 perform show-file stop run end-if
>>END-IF
    accept last-step from argument-value
    accept unlock-every from argument-value
    accept commit-every from argument-value
    accept reopen-every from argument-value
    perform map-progress
    perform open-file
    perform varying step from first-step by 1 until step > last-step
        perform make-record
        perform operate
        move step to done
        perform keep-habits
        perform obey-request
    end-perform
    perform forever
        display "idle" call "CBL_GC_NANOSLEEP" using 1000000 perform obey-request
    end-perform.

*> Stores into a shared map cost no system call, so signals land where they would in any program.
map-progress.
    call "open" using z"progress" by value 2 returning descriptor
    call "mmap" using by value size 8 0 4096 3 1 descriptor 0 returning place
    set address of progress to place.

make-record.
    compute the-key slot = function mod(step * 7919, 2003) + 1
    compute the-group = function mod(step, 37)
    move step to the-step
    compute record-size = 30 + function mod(step, 71)
    move spaces to the-text
    inspect the-text(1:record-size - 16)
        replacing characters by function char(66 + function mod(step, 26)).

>>IF KEYED = "yes"
open-file.
    open i-o the-file perform check-state.
operate.
    if function mod(step, 5) = 0
        delete the-file invalid key move "00" to file-state end-delete
    else
        rewrite the-record invalid key write the-record end-rewrite
    end-if
    perform check-state.
>>ELSE
open-file.
    open extend the-file perform check-state.
operate.
    write the-record perform check-state.
>>END-IF

keep-habits.
    if function mod(step, 16) = 0 display step end-if
    if function mod(step, unlock-every) = 0
        unlock the-file perform check-state move step to saved
    end-if
    if function mod(step, commit-every) = 0
        commit move step to saved
    end-if
    if function mod(step, reopen-every) = 0
        close the-file perform check-state move step to saved perform open-file
    end-if.

obey-request.
    evaluate request
        when 1 stop run returning 0
        when 2 call "exit" using by value 0
        when 3 move "x" to small(request)
        when 4 set place up by 70368744177664 set address of nowhere to place move "x" to nowhere
        when 5 call "abort"
    end-evaluate.

check-state.
    if file-state(1:1) not = "0"
        display "status " file-state upon syserr
        stop run returning 9
    end-if.

>>IF KIND = "indexed"
show-file.
    open input the-file perform check-state
    move low-values to the-record start the-file key >= the-key perform show-rest
    move low-values to the-record start the-file key >= the-group perform show-rest
    move low-values to the-record start the-file key >= the-step perform show-rest.
show-rest.
    if file-state = "00"
        read the-file next
        perform until file-state = "10"
            perform check-state display the-record read the-file next
        end-perform
    end-if
    display "end".
>>END-IF
