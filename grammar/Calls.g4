// Statements that pass control between programs.
parser grammar Calls;

// Of two operands, the first names a calling convention, as in CALL STATIC "name".
callStatement
    : CALL operand operand? (USING callArgument+)?
      ((RETURNING | GIVING) INTO? (OMITTED | NOTHING | result=operand))? handler* END_CALL?
    ;

callArgument
    : passing? integerSize? (OMITTED | sum)
    ;

passing
    : BY? (REFERENCE | CONTENT | VALUE)
    ;

integerSize
    : UNSIGNED? SIZE IS? bytes=(NUMBER | NAME | DEFAULT)
    ;

parameter
    : passing? integerSize? OPTIONAL? qualifiedName
    ;

cancelStatement
    : CANCEL operand+
    ;

entryStatement
    : ENTRY TEXT (USING parameter+)?
    ;
