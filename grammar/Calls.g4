// Statements that pass control between programs.
parser grammar Calls;

// Of two operands, the first names a calling convention, as in CALL STATIC "name".
callStatement
    : CALL operand operand? (USING callArgument+)?
      ((RETURNING | GIVING) INTO? (OMITTED | NOTHING | result=operand))? handler* END_CALL?
    ;

callArgument
    : passing? (UNSIGNED? SIZE IS? size=(NUMBER | NAME | DEFAULT))? (OMITTED | sum)
    ;

passing
    : BY? (REFERENCE | CONTENT | VALUE)
    ;

parameter
    : passing? (UNSIGNED? SIZE IS? size=(NUMBER | NAME | DEFAULT))? OPTIONAL? qualifiedName
    ;

cancelStatement
    : CANCEL operand+
    ;

entryStatement
    : ENTRY TEXT (USING parameter+)?
    ;
