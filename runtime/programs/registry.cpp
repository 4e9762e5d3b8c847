// Every compiled program registers itself when it is loaded, so this file is in every executable.
// Loading modules is in another, which is linked only where it is used.
#include "runtime/programs/registry.h"

#include "runtime/programs.h"
#include "runtime/support/charset.h"
#include "runtime/support/memory.h"

mc_call_info mc_call;

namespace minicob::runtime {

constinit Array<Program> programs;

const Program *findProgram(const char *name, int64_t length) {
  const char *end = name + length;
  while (name < end && *name == charset.space)
    ++name;
  while (name < end && end[-1] == charset.space)
    --end;
  auto same = [](char stored, char latin1) { return toLatin1(stored) == latin1; };
  for (const Program &program : programs)
    if (std::equal(name, end, program.name.begin(), program.name.end(), same))
      return &program;
  return nullptr;
}

} // namespace minicob::runtime

using namespace minicob::runtime;

void mc_register_program(const char *name, void *entry, void *cancel) {
  programs.append({name, entry, cancel});
}

void mc_cancel(const char *name, int64_t length) {
  const Program *program = findProgram(name, length);
  if (program && program->cancel)
    reinterpret_cast<void (*)()>(program->cancel)();
}
