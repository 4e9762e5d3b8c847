// The USAGE clause's words, as an enum with the columns of usages.def.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace minicob {

enum class Usage {
#define USAGE(identifier, word, family, size) identifier,
#include "frontend/syntax/usages.def"
};

enum class UsageFamily {
  // These take a PICTURE.
  Display,
  Binary,
  Comp4, ///< Binary, but longer in Microsoft COBOL.
  Comp5,
  CompX,
  Packed,
  Comp6,
  // These have a size of their own.
  SignedInteger,
  UnsignedInteger,
  VendorFloat, ///< IEEE 754 or hexadecimal, as the dialect says.
  IeeeFloat,
  Index,
  Pointer,
  Unsupported,
};

struct UsageInfo {
  Usage usage;
  std::string_view word;
  UsageFamily family;
  int size;
};

inline constexpr UsageInfo usages[] = {
#define USAGE(identifier, word, family, size) {Usage::identifier, word, UsageFamily::family, size},
#include "frontend/syntax/usages.def"
};

inline const UsageInfo &infoOf(Usage usage) { return usages[static_cast<int>(usage)]; }

std::vector<std::string> spellingsOf(const UsageInfo &usage);
/// The usage that a keyword names.
Usage findUsage(std::string_view word);

} // namespace minicob
