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
    : OPTIONS PERIOD (optionsClause+ PERIOD)?
    ;

// The others are ARITHMETIC, ENTRY-CONVENTION and INTERMEDIATE ROUNDING.
optionsClause
    : DEFAULT ROUNDED MODE? IS? value=NAME
    | option=NAME (NAME? IS)? value=(NAME | NATIVE | STANDARD)
    ;
