// Fills in the messages of the checks that compiled code makes.
#include "runtime/fault.h"

#include "runtime/process/shutdown.h"
#include "runtime/support/strings.h"

#include <cstring>

using namespace minicob::runtime;

void mc_fault(const char *where, const char *message, int64_t a, int64_t b, int64_t c) {
  const int64_t numbers[] = {a, b, c};
  String text;
  for (const char *next = message; *next; ++next) {
    if (next[0] == '{' && next[1] >= '0' && next[1] <= '2' && next[2] == '}') {
      text.appendNumber(numbers[next[1] - '0'], 1);
      next += 2;
    } else {
      text += *next;
    }
  }
  fail(where, "%s", text.cString());
}

void mc_fault_bytes(const char *where, const char *message, const char *bytes, int64_t length) {
  constexpr int64_t mostShown = 64;
  String hex("X\"");
  for (int64_t i = 0; i < std::min(length, mostShown); ++i) {
    hex += "0123456789ABCDEF"[(bytes[i] >> 4) & 15];
    hex += "0123456789ABCDEF"[bytes[i] & 15];
  }
  hex += length > mostShown ? "...\"" : "\"";
  if (const char *mark = std::strstr(message, "{0}"))
    fail(where, "%.*s%s%s", static_cast<int>(mark - message), message, hex.cString(), mark + 3);
  fail(where, "%s %s", message, hex.cString());
}
