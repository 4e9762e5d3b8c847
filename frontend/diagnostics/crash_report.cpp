#include "frontend/diagnostics/crash_report.h"

#include <llvm/Support/raw_ostream.h>

namespace minicob {

void reportCrashes() {
  llvm::setBugReportMsg(
      "minicob: internal error. The fault is the compiler's, not your program's.\n");
  llvm::EnablePrettyStackTrace();
}

// In LLVM's own passes there is no line, but LLVM adds the function, which is named after a
// paragraph.
void StageNote::print(llvm::raw_ostream &out) const {
  Location at = latestProgress;
  out << "while " << activity;
  if (at.file < sources.fileCount())
    out << ' ' << sources.path(at.file);
  if (at.isValid() && at.file < sources.fileCount())
    out << ':' << at.line << "\n\t" << sources.lineText(at.file, at.line);
  out << '\n';
}

} // namespace minicob
