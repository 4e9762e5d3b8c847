// The grammar of COBOL, one imported file to a division or topic.
//
// Nearly every choice here is made on the next token alone, which keeps parsing fast. That works
// because the tokenizer has already told apart the tokens that look alike (see tokens.def). The
// rules accept clauses in any order; what a name means, and which clauses go together, is left to
// later stages.
parser grammar CobolParser;

options { tokenVocab = Tokens; }

import Identification, Environment, FileControl, Data, Procedure, Arithmetic, DataMovement,
       ControlFlow, Calls, InputOutput, ReportWriter, Expressions;

// Programs nest, but only END PROGRAM shows it, so here they are a plain list.
sourceFile
    : (program | endProgram)* EOF
    ;

// A file of data entries, read alone for its layout.
copybook
    : dataDivision EOF
    ;

program
    : identificationDivision environmentDivision dataDivision procedureDivision?
    ;

endProgram
    : END (PROGRAM | FUNCTION) name=(NAME | TEXT)? PERIOD
    ;
