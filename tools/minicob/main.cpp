// The minicob command. It exits with 1 for a mistake in the program and 2 for one in the command.
#include "tools/minicob/front_end.h"

#include <llvm/Support/Error.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/raw_ostream.h>

using namespace minicob;

namespace {

constexpr int programError = 1;
constexpr int commandError = 2;

int fail(int status, const std::string &message) {
  llvm::errs() << "minicob: error: " << message << '\n';
  return status;
}

int writeListing(const Listing &listing, const Options &options, const CheckedSource &checked) {
  for (const std::string &source : checked.filesRead)
    if (llvm::sys::fs::equivalent(source, options.output))
      return fail(commandError, format("the output would overwrite the source '{}'", source));
  llvm::Error error = llvm::writeToOutput(options.output.empty() ? "-" : options.output,
                                          [&](llvm::raw_ostream &stream) {
                                            stream << listing.text();
                                            return llvm::Error::success();
                                          });
  return error ? fail(programError, "cannot write " + toString(std::move(error))) : 0;
}

int compile(const std::string &path, const Options &options) {
  CheckedSource checked = runFrontEnd(path, options);
  llvm::errs() << checked.diagnostics.render(checked.sources,
                                             options.color.value_or(llvm::errs().has_colors()));
  int status = checked.diagnostics.failed() ? programError : 0;
  // On a terminal, the stages that came before an error help to understand it.
  if (options.emit && checked.listings.contains(*options.emit) &&
      (status == 0 || options.output.empty()))
    status = std::max(status, writeListing(checked.listings[*options.emit], options, checked));
  return status;
}

} // namespace

int main(int argc, char **argv) {
  Options options;
  if (std::string problem = parseOptions({argv + 1, argv + argc}, options); !problem.empty())
    return fail(commandError, problem);
  if (options.help || options.version) {
    llvm::outs() << (options.help ? helpText() : "minicob " MINICOB_VERSION "\n");
    return 0;
  }
  int status = 0;
  for (const std::string &path : options.sources)
    status = std::max(status, compile(path, options));
  if (status == 0 &&
      (options.emit ? options.emit > Stage::CHeader : options.product != Options::Product::Nothing))
    return fail(commandError, "this build has no code generator; use -fsyntax-only or --emit");
  return status;
}
