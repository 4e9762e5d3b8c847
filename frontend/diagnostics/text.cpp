// Letter case, joining and spelling suggestions.
#include "frontend/diagnostics/text.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringRef.h>

#include <algorithm>

namespace minicob {

std::string toUpper(std::string_view text) { return llvm::StringRef(text).upper(); }
std::string toLower(std::string_view text) { return llvm::StringRef(text).lower(); }

bool equalsIgnoringCase(std::string_view left, std::string_view right) {
  return llvm::StringRef(left).equals_insensitive(right);
}

bool isAllDigits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, isDigit);
}

std::string_view trim(std::string_view text) { return llvm::StringRef(text).trim(' '); }

std::string toHex(std::string_view bytes) { return llvm::toHex(llvm::StringRef(bytes)); }

std::string repeated(std::string_view pattern, size_t length) {
  std::string text;
  while (text.size() < length)
    text += pattern;
  text.resize(length);
  return text;
}

std::string formatTime(const char *pattern, const std::tm &time) {
  std::string text(64, ' ');
  text.resize(std::strftime(text.data(), text.size(), pattern, &time));
  return text;
}

std::string join(const std::vector<std::string> &parts, std::string_view separator) {
  return llvm::join(parts, separator);
}

// One edit in three characters is about as far as a slip of the fingers goes.
NearestWord::NearestWord(std::string_view misspelt)
    : misspelt(misspelt), bestDistance(std::min<size_t>((misspelt.size() + 1) / 3, 4) + 1) {}

void NearestWord::consider(std::string_view candidate) {
  unsigned distance = llvm::StringRef(misspelt).edit_distance(candidate, true, bestDistance);
  if (distance == 2 && std::ranges::is_permutation(misspelt, candidate))
    distance = 1; // Two letters changed places.
  bool winsTie = distance == bestDistance && !best.empty() && candidate < best;
  if (distance > 0 && (distance < bestDistance || winsTie)) {
    best = candidate;
    bestDistance = distance;
  }
}

std::string NearestWord::suggestion() const {
  return best.empty() ? "" : format("; did you mean '{}'?", best);
}

} // namespace minicob
