// The minicob command. It exits with 1 for a mistake in the program and 2 for one in the command.
#include "frontend/diagnostics/crash_report.h"
#include "tools/minicob/driver.h"

#include <llvm/Support/raw_ostream.h>

using namespace minicob;

int main(int argc, char **argv) {
  reportCrashes();
  Options options;
  if (std::string problem = parseOptions({argv + 1, argv + argc}, options); !problem.empty())
    return fail(commandError, problem);
  if (options.help || options.version) {
    llvm::outs() << (options.help ? helpText() : "minicob " MINICOB_VERSION "\n");
    return 0;
  }
  return drive(options);
}
