// The interface for C programs that call COBOL.
#include "runtime/minicob.h"
#include "runtime/process.h"
#include "runtime/process/shutdown.h"
#include "runtime/programs.h"
#include "runtime/support/strings.h"

using namespace minicob::runtime;

void minicob_init(int argc, char **argv) { mc_start(argc, argv); }

void *minicob_resolve(const char *name) {
  mc_buffer stored{};
  setText(&stored, name);
  void *entry = mc_resolve(stored.data, stored.length);
  std::free(stored.data);
  return entry;
}

void minicob_cancel(const char *name) {
  mc_buffer stored{};
  setText(&stored, name);
  mc_cancel(stored.data, stored.length);
  std::free(stored.data);
}

int minicob_tidy() { return finishOutput() ? 0 : 1; }
