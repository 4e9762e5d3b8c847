*> RUN: %minicob --emit=tokens %s | FileCheck %s --check-prefix=TOKENS
*> RUN: %minicob --emit=tree %s | FileCheck %s --check-prefix=TREE
program-id. stages.
procedure division.
begin. move 1 to tally.
*> TOKENS:      5:1 PARAGRAPH_NAME BEGIN
*> TOKENS:      5:18 NAME TALLY
*> TOKENS-NEXT: STATEMENT_END
*> TREE:      moveStatement
*> TREE-NEXT:   MOVE
*> TREE-NEXT:   operand > term > literal > 1
