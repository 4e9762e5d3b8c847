// Takes each source through every stage that the command line asks for, then links and runs.
#pragma once

#include "tools/minicob/options.h"

namespace minicob {

/// The exit statuses, besides 0.
constexpr int programError = 1;
constexpr int commandError = 2;

/// Prints a message that is about no source line, and gives `status` back.
int fail(int status, const std::string &message);

/// Gives the exit status.
int drive(const Options &options);

} // namespace minicob
