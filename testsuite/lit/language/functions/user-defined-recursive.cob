*> Inside itself, a function's name needs neither FUNCTION nor REPOSITORY.
*> RUN: %minicob --run %s | FileCheck %s
function-id. triangle.
data division.
local-storage section.
01 fewer pic 99.
linkage section.
01 n pic 99.
01 result pic 9(4).
procedure division using n returning result.
    move n to result
    if n > 1
        compute fewer = n - 1
        compute result = triangle (fewer) + n
    end-if
    goback.
end function triangle.

program-id. main.
environment division. configuration section. repository. function triangle.
data division. working-storage section.
01 n pic 99 value 20.
procedure division.
    display triangle (n).
*> CHECK: 0210
