// The arithmetic statements. With GIVING, what follows TO, FROM, BY or INTO is only an operand.
parser grammar Arithmetic;

addStatement
    : ADD CORRESPONDING? operand+ (TO receiver+ giving? | giving) handler* END_ADD?
    ;

subtractStatement
    : SUBTRACT CORRESPONDING? operand+ FROM receiver+ giving? handler* END_SUBTRACT?
    ;

multiplyStatement
    : MULTIPLY operand BY receiver+ giving? handler* END_MULTIPLY?
    ;

divideStatement
    : DIVIDE operand (INTO receiver+ giving? | BY receiver giving) (REMAINDER operand)?
      handler* END_DIVIDE?
    ;

computeStatement
    : COMPUTE receiver+ EQUAL sum handler* END_COMPUTE?
    ;

giving
    : GIVING receiver+
    ;

receiver
    : operand (ROUNDED (MODE IS? NAME)?)?
    ;
