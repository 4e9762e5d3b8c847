// How a signal ends a run without losing a record.
//
// A handler may interrupt anything, so it must not look at a buffer that is half changed. The
// technique is deferral: the runtime says what it is doing, in one variable, and a signal that
// comes at a bad moment is only noted. It takes effect when that activity ends. This costs a
// statement two stores and a load, where blocking signals would cost it two system calls.
#ifndef MINICOB_RUNTIME_PROCESS_SIGNALS_H
#define MINICOB_RUNTIME_PROCESS_SIGNALS_H

#include <atomic>
#include <csetjmp>
#include <csignal>
#include <string_view>

namespace minicob::runtime {

enum class Activity : sig_atomic_t {
  /// Every buffer is in order, so a signal ends the run at once.
  Computing,
  /// A statement on a file, which will not wait for another process. A signal waits for it.
  UsingFiles,
  /// Writing to standard output, a pipe or a device, whose reader may have stalled. A signal saves
  /// the files on disk at once, and then gives the write a second to finish.
  WritingStream
};

extern volatile Activity activity;
/// The signal that is ending the run, or 0.
extern volatile sig_atomic_t pendingSignal;
/// Does as much about `pendingSignal` as the current activity allows.
void actOnPendingSignal();

/// Declares an activity for a scope.
class During {
public:
  explicit During(Activity next) : previous(activity) {
    // Nothing that was deferred can go ahead when files come into use, so that needs no check.
    if (next == Activity::UsingFiles)
      begin(next);
    else
      changeTo(next);
  }
  During(const During &) = delete;
  During &operator=(const During &) = delete;
  ~During() { changeTo(previous); }

  static void changeTo(Activity next) {
    begin(next);
    if (pendingSignal) [[unlikely]]
      actOnPendingSignal();
  }

private:
  /// The fences keep the compiler from moving work into or out of the activity.
  static void begin(Activity next) {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    activity = next;
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }

  const Activity previous;
};

/// Whether the files are being saved because of a signal. The signal may have interrupted `malloc`
/// or stdio, so only async-signal-safe functions may be called while this is true.
extern volatile bool isRescuing;

enum class Destination { Disk, Stream };
/// Writes out what the open files with that destination hold. Async-signal-safe.
extern void (*rescueFilesHook)(Destination destination);

/// If this is not null, a bad memory access jumps there instead of ending the run.
extern sigjmp_buf *volatile faultTrap;

/// Overflows the stack now if a statement on a file could, while nothing is half changed.
void ensureStack();

/// Catches each signal that would end the process, unless it is ignored or has a handler.
void catchSignals();
extern bool signalsAreCaught;
/// Undoes that, before the handler's code is unloaded.
void releaseSignals();

/// Prints a runtime error that is made of `parts`. Async-signal-safe.
void reportFromHandler(std::initializer_list<std::string_view> parts);

} // namespace minicob::runtime

#endif
