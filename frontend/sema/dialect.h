// A dialect is one record of data. Checking and code generation read its members; nothing asks
// which dialect it is.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace minicob::sema {

/// How the sign shares a byte with a digit.
enum class ZonedSign {
  Ascii,     ///< `0-9` and `p-y`
  Overpunch, ///< `{A-I` and `}J-R`
  Ebcdic,    ///< Zones C and D; F when unsigned.
};

/// How many bytes a binary item of so many digits takes.
enum class BinarySizes { OneTwoFourEight, TwoFourEight, Fewest, Microsoft };

enum class Truncation { Standard, Optimized, Binary };

struct Dialect {
  std::string_view name = "gnu";

  /// 0 stores text as it is in the source; 37, 500 and 1047 are the EBCDIC code pages.
  int codePage = 0;
  ZonedSign zonedSign = ZonedSign::Ascii;
  bool unsignedPackedIsPlus = false; ///< C rather than F.

  BinarySizes binarySizes = BinarySizes::OneTwoFourEight;
  bool binaryIsBigEndian = true;
  bool comp5IsBigEndian = false;
  bool hexadecimalFloat = false;
  Truncation truncation = Truncation::Standard;
  int maxDecimalDigits = 38;
  int maxBinaryDigits = 18;

  /// IBM's N: the most digits in an intermediate result. Without it all are kept, as in GnuCOBOL.
  std::optional<int> intermediateDigits;
  /// A floating-point operand or receiver makes a whole expression floating-point, not decimal.
  bool computesInFloat = false;
  /// Floating-point items compare exactly, rather than as equal when they are very close.
  bool comparesInFloat = false;
  /// A MOVE between fixed and floating point rounds, rather than cuts.
  bool roundsFloatMoves = false;
  /// A receiver that overflows keeps its value even with no SIZE ERROR phrase.
  bool overflowKeepsReceiver = false;
  /// Under a SIZE ERROR phrase the PICTURE limits even an item that may fill its bytes.
  bool sizeErrorUsesPicture = false;
  /// MOVE of a negative value to an unsigned item that fills its bytes stores the complement.
  bool moveStoresComplement = false;
  /// ADD and SUBTRACT of an integer wrap an unsigned item that fills its bytes around zero.
  bool unsignedBinaryWraps = false;
  /// VARYING and TALLYING treat a binary item as filling its bytes, so PIC 99 COMP can reach 100.
  bool countersFillBytes = false;
  /// REMAINDER is stored even when the quotient overflows under ON SIZE ERROR.
  bool remainderIgnoresOverflow = false;
  /// DISPLAY shows digits with an overpunched sign and no point, rather than `-12.50`.
  bool displaysOverpunch = false;
  /// An ASSIGN to a bare word is a DD name.
  bool assignsDdNames = false;
  /// Variable-length sequential records carry IBM's record descriptor words.
  bool recordDescriptorWords = false;

  bool hasComp5 = true;
  bool hasFloat = true;
  bool hasSignedCompX = true;
  /// PIC X(n) COMP-X has only the digits that can all be 9, so XX shows 65000 as 5000.
  bool compXDropsTopDigit = false;
  /// SYNCHRONIZED puts slack bytes before binary and floating-point items.
  bool synchronizes = true;
  /// Two literals cannot be compared, nor text with any number but a DISPLAY integer.
  bool strictConditions = false;
  /// EJECT, SKIP1-3 and TITLE are statements, which may end with a period.
  bool listingStatements = false;

  /// The byte that stores a Latin-1 character.
  char encode(char character) const;
  std::string encode(std::string_view latin1) const;
  /// The reverse.
  std::string decode(std::string_view stored) const;
};

std::optional<Dialect> findDialect(std::string_view name);

/// Changes a setting that vendors let their users change, such as `trunc` to `bin`. Returns false
/// if there is no such setting or value.
bool applySetting(Dialect &dialect, std::string_view setting, std::string_view value);

} // namespace minicob::sema
