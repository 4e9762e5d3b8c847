*> Moving an edited item to a number gives back the value, without the zeros that editing inserted.
*> RUN: %minicob --run %s | FileCheck %s
program-id. unedit.
data division.
working-storage section.
01 edited pic --0-9.909.
01 n pic s999v99.
procedure division.
*> CHECK: -1023.405 -123.45
    move -123.45 to edited move edited to n display edited " " n
*> CHECK-NEXT: -23.405 -023.45
    move -23.45 to edited move edited to n display edited " " n.
