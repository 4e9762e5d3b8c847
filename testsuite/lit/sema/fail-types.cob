*> RUN: not %minicob -fsyntax-only %s 2>&1 | %check-messages %s
program-id. types. data division. working-storage section.
01 money typedef pic 9.
*> CHECK: :[[@LINE+1]]:{{.*}} error: 'MONY' is not a usage, nor a type or item declared above; did you mean 'MONEY'?
01 price type mony.
procedure division.
    *> CHECK: :[[@LINE+1]]:{{.*}} error: 'MONEY' is a type; declare an item with 'TYPE MONEY'
    move 1 to money.
end program types.
