// STOP RUN and runtime errors. However a run ends, its output is flushed, and a failure to flush
// it turns the exit status into 1.
#include "runtime/process/shutdown.h"

#include "runtime/fault.h"
#include "runtime/process.h"

#include <cerrno>
#include <csignal>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <unistd.h>
#include <utility>

int64_t mc_exception = minicob::runtime::NoException;
const mc_trace *mc_trace_head = nullptr;

namespace minicob::runtime {

bool (*sweepFilesHook)(FileSweep) = nullptr;
bool (*errorProceduresHook)(const char *) = nullptr;
void (*exitProceduresHook)() = nullptr;

namespace {

void printError(const char *where, const char *format, va_list arguments) {
  char message[8192];
  int length =
      std::snprintf(message, sizeof message / 2,
                    "%.4000s: runtime error: ", where ? where : program_invocation_short_name);
  std::vsnprintf(message + length, sizeof message - length, format, arguments);
  auto *procedures = std::exchange(errorProceduresHook, nullptr);
  if (procedures && !procedures(message))
    return;
  std::fflush(stdout);
  std::fprintf(stderr, "%s\n", message);
}

void printTrace() {
  constexpr int mostShown = 50;
  const mc_trace *frame = mc_trace_head;
  for (int shown = 0; frame && shown < mostShown; frame = frame->caller, ++shown)
    std::fprintf(stderr, "  %s\n", frame->note);
  if (frame)
    std::fputs("  ...\n", stderr);
}

// Flushing here is not async-signal-safe, but the process is about to die, and otherwise it would
// take the last of its output along.
void onSignal(int number) {
  std::fflush(stdout);
  if (sweepFilesHook)
    sweepFilesHook(FileSweep::Interrupted);
  if (number == SIGSEGV || number == SIGBUS) {
    report(nullptr, "invalid memory access, or recursion too deep");
    printTrace();
  }
  std::raise(number);
}

// Covers a return from main, and a C caller's exit.
[[gnu::destructor]] void atExit() {
  if (!finishOutput())
    _exit(1);
}

} // namespace

void catchSignals() {
  static char handlerStack[1 << 16];
  stack_t stack{.ss_sp = handlerStack, .ss_size = sizeof handlerStack};
  sigaltstack(&stack, nullptr);

  struct sigaction action{};
  action.sa_handler = onSignal;
  action.sa_flags = SA_ONSTACK | SA_RESETHAND;
  for (int number : {SIGSEGV, SIGBUS, SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction previous{};
    sigaction(number, &action, &previous);
    if (previous.sa_handler != SIG_DFL)
      sigaction(number, &previous, nullptr);
  }
  // Passing a file size limit is then a failed write, which has a file status.
  std::signal(SIGXFSZ, SIG_IGN);
}

void flushEverything() {
  std::fflush(stdout);
  if (sweepFilesHook)
    sweepFilesHook(FileSweep::Flush);
}

bool finishOutput() {
  bool kept = !sweepFilesHook || sweepFilesHook(FileSweep::Close);
  errno = EIO;
  if (std::fflush(stdout) == 0 && !std::ferror(stdout))
    return kept;
  report(nullptr, "cannot write to standard output: %s", std::strerror(errno));
  std::clearerr(stdout);
  return false;
}

void report(const char *where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  printError(where, format, arguments);
  va_end(arguments);
}

void fail(const char *where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  printError(where, format, arguments);
  va_end(arguments);
  printTrace();
  mc_stop_run(1);
}

} // namespace minicob::runtime

using namespace minicob::runtime;

void mc_stop_run(int32_t status) {
  if (auto *procedures = std::exchange(exitProceduresHook, nullptr))
    procedures();
  std::exit(finishOutput() ? status : 1);
}
