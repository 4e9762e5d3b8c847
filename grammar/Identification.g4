// IDENTIFICATION DIVISION. AUTHOR and its like are comments, and never reach the parser.
parser grammar Identification;

identificationDivision
    : (IDENTIFICATION DIVISION PERIOD)? programId optionsParagraph?
    ;

programId
    : (PROGRAM_ID | FUNCTION_ID) PERIOD name=(NAME | TEXT) (AS alias=TEXT)?
      IS? (COMMON | INITIAL | RECURSIVE)* PROGRAM? PERIOD
    ;

optionsParagraph
    : OPTIONS PERIOD (DEFAULT ROUNDED MODE? IS? NAME PERIOD)?
    ;
