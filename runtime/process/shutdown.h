// How a run ends, normally or not, and the state that every part of the runtime reports to.
//
// The hooks stay null until a program uses what sets them, so that nothing else is linked.
#ifndef MINICOB_RUNTIME_PROCESS_SHUTDOWN_H
#define MINICOB_RUNTIME_PROCESS_SHUTDOWN_H

#include "runtime/process.h"

namespace minicob::runtime {

/// GnuCOBOL's numbers for the exceptions that ACCEPT FROM EXCEPTION STATUS can give.
enum Exception {
  NoException = 0,
  InputOutputException = 0x0500,
  AcceptException = 0x0601,
  DisplayException = 0x0602,
  ProgramNotFound = 0x0B05,
};

enum class FileSweep {
  Flush, ///< Hand what was written to the operating system.
  Close,
  Interrupted ///< Flush what can be flushed in the middle of another operation.
};

/// Does that to every open file. Reports any data that was lost, and then returns false.
extern bool (*sweepFilesHook)(FileSweep sweep);
/// Calls the CBL_ERROR_PROC procedures. Returns whether the message should still be printed.
extern bool (*errorProceduresHook)(const char *message);
/// Calls the CBL_EXIT_PROC procedures.
extern void (*exitProceduresHook)();

/// Flushes DISPLAY and the files before another process runs or this one waits.
void flushEverything();
/// Closes the files and flushes DISPLAY. Reports any data that was lost, and then returns false.
bool finishOutput();
/// Makes a crash or an interrupt flush the program's output first.
void catchSignals();

/// Prints a runtime error.
[[gnu::format(printf, 2, 3)]] void report(const char *where, const char *format, ...);
/// Prints a runtime error and ends the run.
[[noreturn, gnu::format(printf, 2, 3)]] void fail(const char *where, const char *format, ...);

} // namespace minicob::runtime

#endif
