// The registry of diagnostics, and the choice of which ones to keep.
#include "frontend/diagnostics/diagnostics.h"

#include <algorithm>

namespace minicob {
namespace {

struct Entry {
  Diag id;
  std::string_view name;
  Severity severity;
};

constexpr Entry registry[] = {
#define DIAGNOSTIC(identifier, name, severity) {Diag::identifier, name, Severity::severity},
#include "frontend/diagnostics/diagnostics.def"
};

static_assert(std::ranges::none_of(registry, [](const Entry &entry) {
  return entry.name.starts_with("no-");
}));

} // namespace

std::string_view nameOf(Diag id) { return registry[static_cast<int>(id)].name; }
Severity severityOf(Diag id) { return registry[static_cast<int>(id)].severity; }

std::optional<Diag> findWarning(std::string_view name) {
  if (name == "no-corresponding-items") // A released spelling.
    return Diag::NoCorrespondingItems;
  for (const Entry &entry : registry)
    if (entry.name == name && entry.severity != Severity::Error)
      return entry.id;
  return std::nullopt;
}

bool Diagnostics::isEnabled(Diag id) const {
  if (severityOf(id) == Severity::Error)
    return true;
  if (options.silent)
    return false;
  if (auto choice = options.chosen.find(id); choice != options.chosen.end())
    return choice->second;
  return severityOf(id) == Severity::Warning || options.all;
}

Diagnostic &Diagnostics::add(Diagnostic diagnostic) {
  Location at = diagnostic.location;
  if (!isEnabled(diagnostic.id) || misreadLines.contains({at.file, at.line}) ||
      !places.emplace(diagnostic.id, at.file, at.line, at.column).second)
    return dropped = std::move(diagnostic);
  if (isOneOf(diagnostic.id, Diag::BadCharacter, Diag::UnclosedLiteral, Diag::ReservedWord,
              Diag::Syntax, Diag::UnmatchedPhrase, Diag::MissingPeriod, Diag::MissingTerminator,
              Diag::BadLevel))
    misreadLines.emplace(at.file, at.line);
  if (severityOf(diagnostic.id) == Severity::Error)
    ++errors;
  return reported.emplace_back(std::move(diagnostic));
}

void Diagnostics::withdraw(const std::set<size_t> &indexes) {
  std::deque<Diagnostic> kept;
  for (size_t index = 0; index < reported.size(); ++index)
    if (!indexes.contains(index))
      kept.push_back(std::move(reported[index]));
  reported = std::move(kept);
  errors -= int(indexes.size());
}

void Diagnostics::reportUnsupported(Location location, const std::string &feature) {
  if (unsupported.insert(feature).second)
    report(Diag::NotSupported, location, "{} is not supported", feature);
}

} // namespace minicob
