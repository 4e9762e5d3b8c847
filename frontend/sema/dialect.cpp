// The six dialects, and the settings that adjust them.
#include "frontend/sema/dialect.h"

#include "frontend/diagnostics/text.h"
#include "tables/code_pages.h"

#include <algorithm>

namespace minicob::sema {
namespace {

constexpr Dialect gnu = {.unsignedBinaryWraps = true,
                         .countersFillBytes = true,
                         .remainderIgnoresOverflow = true,
                         .compXDropsTopDigit = true};

constexpr Dialect ibm = {.name = "ibm",
                         .zonedSign = ZonedSign::Overpunch,
                         .binarySizes = BinarySizes::TwoFourEight,
                         .comp5IsBigEndian = true,
                         .maxDecimalDigits = 18,
                         .intermediateDigits = 30,
                         .computesInFloat = true,
                         .comparesInFloat = true,
                         .roundsFloatMoves = true,
                         .sizeErrorUsesPicture = true,
                         .displaysOverpunch = true,
                         .assignsDdNames = true,
                         .listingStatements = true};

constexpr Dialect mvs = [] {
  Dialect dialect = ibm;
  dialect.name = "mvs";
  dialect.codePage = 37;
  dialect.zonedSign = ZonedSign::Ebcdic;
  dialect.hexadecimalFloat = true;
  dialect.recordDescriptorWords = true;
  return dialect;
}();

constexpr Dialect microFocus = {.name = "mf",
                                .binarySizes = BinarySizes::Fewest,
                                .sizeErrorUsesPicture = true,
                                .moveStoresComplement = true,
                                .hasSignedCompX = false,
                                .synchronizes = false,
                                .listingStatements = true};

constexpr Dialect compaq = {.name = "compaq",
                            .zonedSign = ZonedSign::Overpunch,
                            .binarySizes = BinarySizes::TwoFourEight,
                            .binaryIsBigEndian = false,
                            .maxDecimalDigits = 31,
                            .maxBinaryDigits = 31,
                            .displaysOverpunch = true,
                            .strictConditions = true};

constexpr Dialect microsoft = {.name = "ms2",
                               .zonedSign = ZonedSign::Overpunch,
                               .unsignedPackedIsPlus = true,
                               .binarySizes = BinarySizes::Microsoft,
                               .maxDecimalDigits = 18,
                               .maxBinaryDigits = 10,
                               .displaysOverpunch = true,
                               .hasComp5 = false,
                               .hasFloat = false};

void setCodePage(Dialect &dialect, int codePage) {
  dialect.codePage = codePage;
  if (codePage != 0)
    dialect.zonedSign = ZonedSign::Ebcdic;
  else if (dialect.zonedSign == ZonedSign::Ebcdic)
    dialect.zonedSign = ZonedSign::Overpunch;
}

} // namespace

std::optional<Dialect> findDialect(std::string_view name) {
  for (const Dialect &dialect : {gnu, ibm, mvs, microFocus, compaq, microsoft})
    if (dialect.name == name)
      return dialect;
  return std::nullopt;
}

bool applySetting(Dialect &dialect, std::string_view setting, std::string_view value) {
  if (setting == "trunc" && isOneOf(value, "std", "opt", "bin")) {
    dialect.truncation = value == "std"   ? Truncation::Standard
                         : value == "opt" ? Truncation::Optimized
                                          : Truncation::Binary;
  } else if (setting == "arith" && isOneOf(value, "compat", "extend")) {
    dialect.maxDecimalDigits = value == "extend" ? 31 : 18;
    dialect.intermediateDigits = value == "extend" ? 31 : 30;
    dialect.computesInFloat = true;
  } else if (setting == "arith" && value == "standard") {
    dialect.overflowKeepsReceiver = true;
  } else if (setting == "ibmcomp" && value.empty()) {
    dialect.binarySizes = BinarySizes::TwoFourEight;
    dialect.synchronizes = true;
  } else if (setting == "charset" && isOneOf(value, "ascii", "ebcdic")) {
    setCodePage(dialect, value == "ascii" ? 0 : std::max(dialect.codePage, 37));
  } else if (setting == "code-page" && isOneOf(value, "37", "037", "500", "1047")) {
    setCodePage(dialect, std::stoi(std::string(value)));
  } else if (setting == "float" && isOneOf(value, "ieee", "hex")) {
    dialect.hexadecimalFloat = value == "hex";
  } else {
    return false;
  }
  return true;
}

char Dialect::encode(char character) const {
  return codePage == 0 ? character : char(latin1ToEbcdic(codePage)[uint8_t(character)]);
}

std::string Dialect::encode(std::string_view latin1) const {
  std::string stored(latin1);
  for (char &character : stored)
    character = encode(character);
  return stored;
}

std::string Dialect::decode(std::string_view stored) const {
  std::string latin1(stored);
  if (codePage == 0)
    return latin1;
  ByteTable table = ebcdicToLatin1(codePage);
  for (char &character : latin1)
    character = char(table[uint8_t(character)]);
  return latin1;
}

} // namespace minicob::sema
