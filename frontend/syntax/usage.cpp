#include "frontend/syntax/usage.h"

#include <map>

namespace minicob {

std::vector<std::string> spellingsOf(const UsageInfo &usage) {
  constexpr std::string_view shortForm = "COMP";
  std::string word(usage.word);
  if (!word.starts_with(shortForm))
    return {word};
  return {word, "COMPUTATIONAL" + word.substr(shortForm.size())};
}

Usage findUsage(std::string_view word) {
  static const auto byWord = [] {
    std::map<std::string, Usage, std::less<>> table;
    for (const UsageInfo &usage : usages)
      for (const std::string &spelling : spellingsOf(usage))
        table[spelling] = usage.usage;
    return table;
  }();
  return byWord.find(word)->second;
}

} // namespace minicob
