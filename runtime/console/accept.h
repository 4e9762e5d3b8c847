// What a file assigned to the keyboard shares with ACCEPT.
#ifndef MINICOB_RUNTIME_CONSOLE_ACCEPT_H
#define MINICOB_RUNTIME_CONSOLE_ACCEPT_H

namespace minicob::runtime {

/// Flushes DISPLAY if reading a line of standard input could make the program wait.
void showPrompt();

} // namespace minicob::runtime

#endif
