// From core to machine code. LLVM's headers stop here.
#pragma once

#include "codegen/core/core.h"
#include "frontend/diagnostics/source_manager.h"

namespace minicob::codegen {

/// Each object defines this symbol, followed by the number of its code page.
constexpr const char *codePageSymbol = "minicob.code.page.";
/// And this one, followed by MC_RUNTIME_VERSION. A module exports it, so stripping leaves it.
constexpr const char *versionSymbol = "minicob.runtime.";

enum class Debugging {
  None,
  Lines, ///< For the explorer. A file is named by its number, which tells two COPYs of it apart.
  Full,
};

struct BackendOptions {
  bool optimize = true;
  Debugging debugging = Debugging::None;
  std::string gdbScript; ///< The file that the executable asks gdb to load.
  bool readable = false; ///< Keep the names of values, and comment the assembly.
  std::string cpu;       ///< Empty for any x86-64; or "native", or one of LLVM's names.
};

/// Whether `cpu` is valid in BackendOptions.
bool isKnownCpu(const std::string &cpu);

class Backend {
public:
  /// Builds the LLVM module for an analysed core module.
  Backend(const core::Module &module, const SourceManager &sources, BackendOptions options);
  ~Backend();

  /// Runs the pass pipeline, unless optimization is off.
  void optimize();
  std::string ir() const;
  /// Either of these may be asked for, once.
  std::string assembly();
  std::string object();

private:
  struct State;
  std::unique_ptr<State> state;
};

} // namespace minicob::codegen
