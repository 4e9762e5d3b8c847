// A loop that looks through text one character at a time:
//
//     PERFORM VARYING I FROM ... BY 1 UNTIL I > LIMIT
//         IF LINE-TEXT (I:1) = "," ... END-IF
//     END-PERFORM
//
// A turn whose character fails the test does nothing, so the loop can skip to the next one that
// passes, many characters at once.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// Runs at the start of a turn. It stops at the loop's last turn, which then ends as it would have.
void skipIdleTurns(Context &context, const ast::Perform &statement);

} // namespace minicob::core::lowering
