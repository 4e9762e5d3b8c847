// If the compiler crashes, it says which stage it was in and which line of COBOL it had got to.
#pragma once

#include "frontend/diagnostics/source_manager.h"

#include <llvm/Support/PrettyStackTrace.h>

namespace minicob {

/// Call this once, to have crashes reported. A program that uses the compiler as a library need
/// not.
void reportCrashes();

inline Location latestProgress;

/// Each stage calls this as it goes through the program.
inline void noteProgress(Location location) {
  if (location.isValid())
    latestProgress = location;
}

/// Names the stage that runs for as long as this lives.
class StageNote : public llvm::PrettyStackTraceEntry {
public:
  StageNote(const char *activity, const SourceManager &sources) : sources(sources) {
    change(activity);
  }
  void change(const char *next) {
    activity = next;
    latestProgress = {};
  }
  void print(llvm::raw_ostream &out) const override;

private:
  const char *activity = "";
  const SourceManager &sources;
};

} // namespace minicob
