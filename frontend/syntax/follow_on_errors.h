// One mistake should give one message. Each pass recovers by itself; this looks at their errors
// together, once parsing is over.
#pragma once

#include "frontend/syntax/tokens/token.h"

namespace minicob::syntax {

/// Withdraws the errors that an earlier one explains. Returns the words that an error may have
/// kept from being declared.
std::vector<std::string> settleErrors(const Tokens &tokens, Diagnostics &diagnostics);

} // namespace minicob::syntax
