// Turns an elementary item's PICTURE, USAGE and SIGN, with the dialect, into its representation.
#include "frontend/sema/declarations/declarations.h"
#include "frontend/sema/declarations/picture.h"
#include "frontend/sema/operands/operands.h"

#include <bit>
#include <cmath>

namespace minicob::sema {
namespace {

struct Usage {
  enum Class {
    // These take a PICTURE.
    Display,
    Binary,
    Comp4,
    Comp5,
    CompX,
    Packed,
    Comp6,
    // These have a size of their own.
    Integer,
    Float,
    Index,
    Pointer,
    Unsupported
  };
  std::string_view name;
  Class usageClass;
  int size = 0;
  bool isSigned = true;
};

constexpr Usage usages[] = {
    {"DISPLAY", Usage::Display},
    {"BINARY", Usage::Binary},
    {"COMP", Usage::Binary},
    {"COMP-0", Usage::Binary},
    {"COMP-4", Usage::Comp4},
    {"COMP-5", Usage::Comp5},
    {"COMP-X", Usage::CompX},
    {"COMP-N", Usage::CompX},
    {"COMP-3", Usage::Packed},
    {"PACKED-DECIMAL", Usage::Packed},
    {"COMP-6", Usage::Comp6},
    {"BINARY-CHAR", Usage::Integer, 1},
    {"BINARY-SHORT", Usage::Integer, 2},
    {"BINARY-LONG", Usage::Integer, 4},
    {"BINARY-INT", Usage::Integer, 4},
    {"BINARY-DOUBLE", Usage::Integer, 8},
    {"BINARY-LONG-LONG", Usage::Integer, 8},
    {"BINARY-C-LONG", Usage::Integer, 8},
    {"SIGNED-SHORT", Usage::Integer, 2},
    {"SIGNED-INT", Usage::Integer, 4},
    {"SIGNED-LONG", Usage::Integer, 8},
    {"UNSIGNED-SHORT", Usage::Integer, 2, false},
    {"UNSIGNED-INT", Usage::Integer, 4, false},
    {"UNSIGNED-LONG", Usage::Integer, 8, false},
    {"COMP-1", Usage::Float, 4},
    {"FLOAT-SHORT", Usage::Float, 4},
    {"FLOAT", Usage::Float, 4},
    {"COMP-2", Usage::Float, 8},
    {"FLOAT-LONG", Usage::Float, 8},
    {"DOUBLE", Usage::Float, 8},
    {"INDEX", Usage::Index, 4},
    {"POINTER", Usage::Pointer, 8},
    {"PROGRAM-POINTER", Usage::Pointer, 8},
    {"PROCEDURE-POINTER", Usage::Pointer, 8},
    {"FUNCTION-POINTER", Usage::Pointer, 8},
};

Usage findUsage(std::string written) {
  if (constexpr std::string_view longForm = "COMPUTATIONAL"; written.starts_with(longForm))
    written.replace(0, longForm.size(), "COMP");
  for (Usage usage : usages) {
    if (usage.name == std::string_view(written).substr(0, written.find(' '))) {
      usage.isSigned &= !written.ends_with(" UNSIGNED");
      return usage;
    }
  }
  return {"", Usage::Unsupported};
}

/// How many digits the largest value in so many bytes has.
int digitsInBytes(int64_t bytes, bool isSigned) {
  return int(double(8 * bytes - isSigned) * std::log10(2.0)) + 1;
}

int fewestBytes(int digits, bool isSigned) {
  int bytes = 1;
  while (digitsInBytes(bytes, isSigned) <= digits)
    ++bytes;
  return bytes;
}

/// Rounds up to a size that the dialect gives its binary items.
int roundBinarySize(BinarySizes sizes, int bytes) {
  if (sizes == BinarySizes::Fewest)
    return bytes;
  return std::max<int>(std::bit_ceil(unsigned(bytes)),
                       sizes == BinarySizes::OneTwoFourEight ? 1 : 2);
}

class Describer {
public:
  Describer(Context &context, DataItem &item)
      : context(context), dialect(context.dialect), item(item), entry(*context.entries.at(&item)),
        result(item.representation) {}

  /// Returns Invalid after an error.
  Category run() {
    // USAGE and SIGN pass from a group to the items in it.
    for (const DataItem *holder = &item; holder; holder = holder->parent) {
      const ast::DataEntry &above = *context.entries.at(holder);
      if (above.broken)
        return Category::Invalid;
      if (!usageName)
        usageName = above.usage;
      if (!sign)
        sign = above.sign;
    }
    item.usage = usageName ? usageName.text : "DISPLAY";
    item.picture = entry.picture.text;
    usage = findUsage(item.usage);
    if (usage.usageClass == Usage::Unsupported) {
      context.file.diagnostics.reportUnsupported(usageName.location,
                                                 item.usage == "NATIONAL" ? "NATIONAL data"
                                                 : item.usage == "BIT"    ? "boolean data"
                                                                          : item.usage);
      return Category::Invalid;
    }
    if ((usage.usageClass == Usage::Comp5 && !dialect.hasComp5) ||
        (usage.usageClass == Usage::Float && !dialect.hasFloat))
      return fail(Diag::BadUsage, usageName.location, "the {} dialect has no {}", dialect.name,
                  item.usage);
    Category category = usage.size > 0 ? describeFixedSize() : describeByPicture();
    return category == Category::Invalid ? category : applyClauses(category);
  }

private:
  template <class... Arguments>
  Category fail(Diag id, Location location, std::string_view pattern,
                const Arguments &...arguments) {
    context.report(id, location, pattern, arguments...);
    return Category::Invalid;
  }

  Category describeFixedSize() {
    if (entry.picture)
      return fail(Diag::BadUsage, entry.picture.location, "{} is {}, which takes no PICTURE",
                  quoted(item), item.usage);
    switch (usage.usageClass) {
    case Usage::Float:
      result = {.encoding = dialect.hexadecimalFloat && usage.name.starts_with("COMP")
                                ? Encoding::HexFloat
                                : Encoding::Float,
                .size = usage.size,
                .isSigned = true};
      return Category::Numeric;
    case Usage::Index:
      result = nativeInteger(usage.size, 9, true);
      item.isIndex = true;
      return Category::Numeric;
    case Usage::Pointer:
      // Like C's intptr_t, so that every bit pattern is a value that a store keeps.
      result = nativeInteger(usage.size, digitsInBytes(usage.size, true), true);
      return Category::Pointer;
    default:
      result = nativeInteger(usage.size, digitsInBytes(usage.size, usage.isSigned), usage.isSigned);
      return Category::Numeric;
    }
  }

  std::optional<int64_t> findCount(const std::string &name) {
    Symbols found = context.scope.find({{name}});
    if (found.size() != 1 || found[0]->kind != Symbol::Kind::Constant)
      return context.file.lostText ? std::optional<int64_t>(1) : std::nullopt;
    return found[0]->constant ? integerValue(*found[0]->constant) : 1;
  }

  Category describeByPicture() {
    std::string text = entry.picture.text;
    // As in the 2002 standard, a text VALUE can stand in for the PICTURE.
    if (text.empty() && entry.values.size() == 1 && entry.values[0].low->kind == Expr::Kind::Text &&
        checkConstant(context, entry.values[0].low))
      text = format("X({})", entry.values[0].low->text.size());
    if (text.empty() && context.file.lostText)
      return Category::Invalid;
    if (text.empty())
      return fail(Diag::BadPicture, item.location, "{} needs a PICTURE, or items below it",
                  quoted(item));

    picture = parsePicture(text, {context.program.decimalComma, context.currencySymbol,
                                  [&](const std::string &name) { return findCount(name); }});
    Location at = entry.picture.location;
    if (!picture.unsupported.empty())
      context.file.diagnostics.reportUnsupported(at, picture.unsupported);
    else if (!picture.problem.empty())
      fail(Diag::BadPicture, at, "the PICTURE of {} is not valid: {}", quoted(item),
           picture.problem);
    if (picture.category == Category::Invalid)
      return Category::Invalid;

    result = {.size = picture.size,
              .digits = picture.digits,
              .scale = picture.scale,
              .isSigned = picture.isSigned};
    if (picture.onlyX && isOneOf(usage.usageClass, Usage::Comp5, Usage::CompX))
      return describeBytes();
    if (picture.category != Category::Numeric && usage.usageClass != Usage::Display)
      return fail(Diag::BadUsage, at, "{} is {}, so its PICTURE can hold only 9, S, V and P",
                  quoted(item), item.usage);
    if (!fitsDigits(picture.digits + picture.scalingDigits, dialect.maxDecimalDigits, "an item"))
      return Category::Invalid;

    if (usage.usageClass == Usage::Display)
      describeDisplay();
    else if (isOneOf(usage.usageClass, Usage::Packed, Usage::Comp6))
      describePacked();
    else if (dialect.binarySizes == BinarySizes::Microsoft && usage.usageClass != Usage::CompX)
      describeMicrosoftBinary();
    else
      return describeBinary();
    return picture.category;
  }

  bool fitsDigits(int digits, int most, std::string_view what) {
    if (digits > most)
      fail(Diag::TooManyDigits, entry.picture.location,
           "{} has {} digits, but the {} dialect allows {} at most {}", quoted(item), digits,
           dialect.name, what, most);
    return digits <= most;
  }

  void describeDisplay() {
    if (picture.category == Category::Numeric && entry.blankWhenZero && !picture.isSigned)
      picture.category = Category::NumericEdited;
    if (picture.category == Category::Numeric) {
      result.encoding = Encoding::Zoned;
      if (result.isSigned) {
        result.signLeading = sign && sign->leading;
        result.signSeparate = sign ? sign->separate : context.signsAreSeparate;
        result.size += result.signSeparate;
      }
    } else if (picture.category == Category::AlphanumericEdited) {
      result.encoding = Encoding::EditedText;
      result.picture = picture.expanded;
    } else if (picture.category == Category::NumericEdited) {
      result.encoding = Encoding::Edited;
      result.picture = picture.expanded;
      result.blankWhenZero = entry.blankWhenZero;
      result.decimalComma = context.program.decimalComma;
      result.currency = context.program.currency;
    }
  }

  // With a sign to store, COMP-6 is the same as COMP-3.
  void describePacked() {
    result.encoding = Encoding::Packed;
    result.noSignNibble = usage.usageClass == Usage::Comp6 && !result.isSigned;
    result.size = result.noSignNibble ? (result.digits + 1) / 2 : result.digits / 2 + 1;
  }

  void setBinary(int bytes) {
    result.encoding = Encoding::Binary;
    result.size = bytes;
    result.bigEndian = usage.usageClass == Usage::CompX   ? true
                       : usage.usageClass == Usage::Comp5 ? dialect.comp5IsBigEndian
                                                          : dialect.binaryIsBigEndian;
    result.fillsBytes = isOneOf(usage.usageClass, Usage::Comp5, Usage::CompX) ||
                        dialect.truncation == Truncation::Binary;
  }

  Category describeBinary() {
    bool isCompX = usage.usageClass == Usage::CompX;
    if (isCompX && result.isSigned && !dialect.hasSignedCompX)
      return fail(Diag::BadUsage, entry.picture.location, "{} is {}, which cannot be signed",
                  quoted(item), item.usage);
    if (!fitsDigits(result.digits, dialect.maxBinaryDigits, "a binary item"))
      return Category::Invalid;
    // Sizes in powers of two depend on the digits alone, as if there were always a sign.
    bool exact = isCompX || dialect.binarySizes == BinarySizes::Fewest;
    int bytes = fewestBytes(result.digits, result.isSigned || !exact);
    setBinary(exact ? bytes : roundBinarySize(dialect.binarySizes, bytes));
    return Category::Numeric;
  }

  // PIC X(n) COMP-X and COMP-5 count bytes.
  Category describeBytes() {
    if (picture.size > 8)
      return fail(Diag::TooManyDigits, entry.picture.location, "{} is {}, which holds 1 to 8 bytes",
                  quoted(item), item.usage);
    setBinary(usage.usageClass == Usage::CompX
                  ? picture.size
                  : roundBinarySize(dialect.binarySizes, picture.size));
    result.digits = digitsInBytes(result.size, false);
    if (usage.usageClass == Usage::CompX && dialect.compXDropsTopDigit)
      result.digits = std::min(result.digits - 1, dialect.maxBinaryDigits);
    return Category::Numeric;
  }

  void describeMicrosoftBinary() {
    int bytes = usage.usageClass == Usage::Comp4 ? 4 : 2;
    int most = digitsInBytes(bytes, true);
    if (result.digits <= most) {
      setBinary(bytes);
      result.fillsBytes |= result.digits == most;
      result.lacksTopBit = result.fillsBytes && !result.isSigned;
      return;
    }
    context.report(Diag::UsageChanged, entry.picture.location,
                   "{} has more than the {} digits that {} holds, and becomes USAGE DISPLAY",
                   quoted(item), most, item.usage);
    item.usage = "DISPLAY";
    describeDisplay();
  }

  Category applyClauses(Category category) {
    auto refuse = [&](std::string_view clause, std::string_view needs) {
      return fail(Diag::BadClause, item.location, "{} cannot have {}, which is for {}",
                  quoted(item), clause, needs);
    };
    if (entry.justified && result.encoding != Encoding::Text)
      return refuse("JUSTIFIED", "alphabetic and alphanumeric items");
    if (entry.blankWhenZero && category != Category::NumericEdited)
      return refuse("BLANK WHEN ZERO", "numeric DISPLAY items with no S");
    if (entry.sign && !(result.encoding == Encoding::Zoned && result.isSigned) &&
        category != Category::NumericEdited)
      return refuse("a SIGN clause", "numeric DISPLAY items with an S");
    if (entry.anyLength &&
        (item.section != Section::Linkage || item.parent || result.encoding != Encoding::Text))
      return refuse("ANY LENGTH", "PIC X records of the LINKAGE SECTION");
    if (entry.sign && category == Category::NumericEdited)
      context.ignore(item.location, "the SIGN clause", "an edited PICTURE places its own sign");
    if (entry.usage.text.ends_with("SIGNED") && usage.usageClass != Usage::Integer)
      context.ignore(entry.usage.location, "SIGNED or UNSIGNED",
                     "it is for BINARY-LONG and its like; elsewhere the PICTURE decides");
    result.justified = entry.justified;
    return category;
  }

  Context &context;
  const Dialect &dialect;
  DataItem &item;
  const ast::DataEntry &entry;
  Representation &result;
  ast::Name usageName;
  Usage usage{};
  std::optional<ast::SignClause> sign;
  Picture picture;
};

} // namespace

Representation nativeInteger(int size, int digits, bool isSigned) {
  return {.encoding = Encoding::Binary,
          .size = size,
          .digits = digits,
          .isSigned = isSigned,
          .fillsBytes = true};
}

void describeElementary(Context &context, DataItem &item) {
  item.category = Describer(context, item).run();
  if (item.category == Category::Invalid)
    item.representation = {.size = 1};
}

} // namespace minicob::sema
