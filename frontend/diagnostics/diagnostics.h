// Collects errors and warnings. Nothing is printed until `render`, so a trial reading of the
// source can be thrown away, and the messages of all stages come out in source order.
#pragma once

#include "frontend/diagnostics/source_manager.h"
#include "frontend/diagnostics/text.h"

#include <deque>
#include <map>
#include <optional>
#include <set>
#include <tuple>

namespace minicob {

enum class Diag {
#define DIAGNOSTIC(identifier, name, severity) identifier,
#include "frontend/diagnostics/diagnostics.def"
};

enum class Severity { Error, Warning, ExtraWarning };

std::string_view nameOf(Diag id);
Severity severityOf(Diag id);
std::optional<Diag> findWarning(std::string_view name);

struct WarningOptions {
  bool silent = false;         ///< -w
  bool asErrors = false;       ///< -Werror
  bool all = false;            ///< -Wall
  std::map<Diag, bool> chosen; ///< -W<name> and -Wno-<name>
};

struct Diagnostic {
  struct Note {
    Location location;
    std::string message;
  };
  Diag id;
  Location location; ///< With no line, the message is about the file as a whole.
  std::string message;
  std::vector<Note> notes;

  /// Shows another place involved. One that the compiler made up is left out.
  template <class... Arguments>
  Diagnostic &note(Location place, Pattern<Arguments...> pattern, const Arguments &...arguments) {
    if (place.isValid())
      notes.push_back({place, format(pattern, arguments...)});
    return *this;
  }
};

class Diagnostics {
public:
  explicit Diagnostics(WarningOptions options = {}) : options(std::move(options)) {}

  /// Each `{}` in the pattern stands for an argument. A repeat at the same place is dropped, and so
  /// is anything more about a line with a syntax error.
  template <class... Arguments>
  Diagnostic &report(Diag id, Location location, Pattern<Arguments...> pattern,
                     const Arguments &...arguments) {
    return add({id, location, format(pattern, arguments...)});
  }

  /// Reports a feature that minicob lacks, at its first use only.
  void reportUnsupported(Location location, const std::string &feature);

  /// Warns of something that is accepted but has no effect, though its writer may expect one.
  void reportIgnored(Location location, std::string_view what, std::string_view reason) {
    report(Diag::Ignored, location, "{} is ignored: {}", what, reason);
  }

  /// Takes back errors, by their indexes in `all()`, that turned out to follow from another.
  void withdraw(const std::set<size_t> &indexes);

  /// Mistakes in the program, not counting warnings under -Werror.
  int errorCount() const { return errors; }
  /// Whether compilation must stop.
  bool failed() const { return errors > 0 || (options.asErrors && !reported.empty()); }
  std::deque<Diagnostic> &all() { return reported; }

  std::string render(const SourceManager &sources, bool color) const;

private:
  Diagnostic &add(Diagnostic diagnostic);
  bool isEnabled(Diag id) const;

  WarningOptions options;
  std::deque<Diagnostic> reported;
  Diagnostic dropped{}; ///< Takes the notes of a message that will not be shown.
  std::set<std::tuple<Diag, uint32_t, uint32_t, uint32_t>> places;
  std::set<std::pair<uint32_t, uint32_t>> misreadLines; ///< By file and line.
  std::set<std::string> unsupported;
  int errors = 0;
};

} // namespace minicob
