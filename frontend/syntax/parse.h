// The syntax stage: from tokens to the AST. ANTLR is used behind this header and nowhere else.
#pragma once

#include "frontend/syntax/ast_program.h"
#include "frontend/syntax/tokens/token.h"

namespace minicob::syntax {

/// Reports every syntax error and leaves out what it could not read, so that the rest can still
/// be checked. Prints the parse tree to `tree` if that is not null.
ast::SourceFile parse(TokenizedFile &file, Diagnostics &diagnostics, Listing *tree = nullptr);

} // namespace minicob::syntax
