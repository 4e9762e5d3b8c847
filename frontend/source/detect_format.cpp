// Guesses a file's format from its first seven columns, and recognises the lines that set it.
#include "frontend/source/reference_format.h"

#include "frontend/source/encoding.h"

#include <set>

namespace minicob::source {
namespace {

constexpr size_t cardWidth = 80;

bool startsDirective(std::string_view text) {
  if (text.starts_with(">>"))
    return true;
  if (!text.starts_with('$'))
    return false;
  text = trim(text.substr(1));
  return isOneOf(toUpper(text.substr(0, text.find(' '))), "SET", "IF", "ELIF", "ELSE", "END",
                 "END-IF", "DISPLAY");
}

std::string_view withoutSequenceNumber(std::string_view line) {
  std::string_view area = line.substr(0, indicatorColumn - 1);
  return trim(isAllDigits(area) ? line.substr(area.size()) : line);
}

} // namespace

std::optional<Format> findFormat(std::string_view name) {
  if (equalsIgnoringCase(name, "fixed"))
    return Format::Fixed;
  if (equalsIgnoringCase(name, "variable"))
    return Format::Variable;
  if (equalsIgnoringCase(name, "free"))
    return Format::Free;
  return std::nullopt;
}

std::string_view findDirective(std::string_view line) {
  std::string_view text = withoutSequenceNumber(line);
  return startsDirective(text) ? text : "";
}

std::string_view findCompilerOptions(std::string_view line) {
  std::string_view text = withoutSequenceNumber(line.substr(0, lastFixedColumn));
  return isOneOf(toUpper(text.substr(0, text.find(' '))), "CBL", "PROCESS") ? text : "";
}

// >>SOURCE [FORMAT] [IS] name      $SET SOURCEFORMAT"name"      >>SET SOURCEFORMAT(name)
std::optional<Format> selectedFormat(std::string_view directive) {
  TextWords words;
  splitWords(directive.substr(directive.starts_with('$') ? 1 : 2), {}, words);
  bool announced = false;
  for (const TextWord &word : words) {
    if (announced && !word.is("FORMAT") && !word.is("IS") && !word.is("("))
      return findFormat(unquote(word));
    announced |= word.is("SOURCE") || word.is("SOURCEFORMAT") || word.is("SOURCE-FORMAT");
  }
  return std::nullopt;
}

/// Each line may vote. Digits in columns 1 to 6, or a mark in column 7 after blanks, speak for
/// fixed format. Anything in column 7 that cannot be an indicator speaks for free.
Appearance examine(const Lines &lines) {
  size_t fixedSigns = 0;
  size_t freeSigns = 0;
  size_t written = 0;
  size_t tagged = 0;
  std::set<size_t> tagEnds;
  for (std::string_view line : lines) {
    if (std::string_view directive = findDirective(line); !directive.empty()) {
      if (selectedFormat(directive))
        break;
      continue;
    }
    if (trim(line).empty() || (written == 0 && !findCompilerOptions(line).empty()))
      continue;
    ++written;
    size_t end = line.find_last_not_of(' ') + 1;
    size_t columns = countColumns(line.substr(0, end));
    tagged += columns > lastFixedColumn && columns <= cardWidth;
    if (end > lastFixedColumn)
      tagEnds.insert(line.size());

    std::string_view area = firstColumns(line, indicatorColumn - 1);
    char indicator = line.size() == area.size() ? ' ' : line[area.size()];
    bool blankArea = trim(area).empty();
    if (!isOneOf(indicator, ' ', '*', '/', '-', 'D', 'd') ||
        (!blankArea && trim(area).starts_with("*>")))
      ++freeSigns;
    else if (isAllDigits(area) || (indicator != ' ' && blankArea && !trim(line).starts_with("*>") &&
                                   !isLetter(indicator)))
      ++fixedSigns;
    else if (!blankArea && freeSigns == 0 && end > area.size())
      fixedSigns += isAllDigits(trim(area)) && trim(area).size() > 2;
  }

  Appearance appearance{.tagged = 2 * tagged > written};
  if (appearance.tagged && tagEnds.size() == 1)
    appearance.tagEnd = *tagEnds.begin();
  if (freeSigns > fixedSigns)
    appearance.format = Format::Free;
  else if (fixedSigns > 0 || appearance.tagged)
    appearance.format = Format::Fixed;
  return appearance;
}

} // namespace minicob::source
