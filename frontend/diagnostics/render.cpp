// Turns diagnostics into text:
//
//   pay.cob:31:21: error: 'EMP-NAME' is alphanumeric, but ADD needs a number [non-numeric-operand]
//      31 |            ADD 1 TO EMP-NAME
//         |                     ^~~~~~~~
#include "frontend/diagnostics/compiler_limits.h"
#include "frontend/diagnostics/diagnostics.h"

#include <algorithm>

namespace minicob {
namespace {

constexpr std::string_view bold = "\033[1m";
constexpr std::string_view red = "\033[1;31m";
constexpr std::string_view green = "\033[1;32m";
constexpr std::string_view magenta = "\033[1;35m";
constexpr std::string_view cyan = "\033[1;36m";
constexpr size_t widestExcerpt = 160;

/// Control characters from the source must not reach the terminal.
std::string printable(std::string_view text) {
  std::string result(text);
  std::ranges::replace_if(result, [](unsigned char c) { return c < ' ' || c == 0x7F; }, '?');
  return result;
}

/// Columns count bytes, but a terminal shows a UTF-8 sequence as one character.
size_t displayWidth(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char c) { return (c & 0xC0) != 0x80; });
}

class Renderer {
public:
  Renderer(const SourceManager &sources, bool color) : sources(sources), color(color) {}

  void message(Location at, std::string_view label, std::string_view style,
               const std::string &words) {
    std::string place = sources.path(at.file);
    if (at.isValid())
      place += format(":{}:{}", at.line, at.column);
    text += format("{} {} {}\n", paint(bold, place + ":"), paint(style, label), printable(words));
    if (at.isValid())
      excerpt(at);
  }

  void copyChain(uint32_t file) {
    for (Location at = sources.copiedAt(file); at.isValid(); at = sources.copiedAt(file)) {
      message(at, "note:", cyan, format("'{}' is copied here", sources.path(file)));
      file = at.file;
    }
  }

  std::string text;

private:
  std::string paint(std::string_view style, std::string_view words) const {
    return color ? format("{}{}\033[0m", style, words) : std::string(words);
  }

  void excerpt(Location at) {
    std::string_view line = sources.lineText(at.file, at.line);
    size_t column = std::min<size_t>(at.column - 1, line.size());
    size_t skipped = column >= widestExcerpt ? column - widestExcerpt / 2 : 0;
    line = line.substr(skipped, widestExcerpt);
    column -= skipped;

    std::string number = std::to_string(at.line);
    number.insert(0, number.size() < 5 ? 5 - number.size() : 0, ' ');
    size_t width = std::max<size_t>(displayWidth(line.substr(column, at.length)), 1);
    text += format("{} | {}\n", number, printable(line));
    text += format("{} | {}{}\n", std::string(number.size(), ' '),
                   std::string(displayWidth(line.substr(0, column)), ' '),
                   paint(green, "^" + std::string(width - 1, '~')));
  }

  const SourceManager &sources;
  bool color;
};

/// Lines and columns from the main file down through each COPY, which sort into reading order.
std::vector<uint32_t> readingOrder(const SourceManager &sources, Location at) {
  std::vector<uint32_t> key;
  for (; at.isValid(); at = sources.copiedAt(at.file))
    key.insert(key.begin(), {at.line, at.column});
  return key;
}

} // namespace

std::string Diagnostics::render(const SourceManager &sources, bool color) const {
  std::multimap<std::vector<uint32_t>, const Diagnostic *> ordered;
  for (const Diagnostic &diagnostic : reported)
    ordered.emplace(readingOrder(sources, diagnostic.location), &diagnostic);

  Renderer renderer(sources, color);
  int errorsShown = 0;
  for (const auto &[key, diagnostic] : ordered) {
    bool isWarning = severityOf(diagnostic->id) != Severity::Error;
    bool stops = !isWarning || options.asErrors;
    if (stops && ++errorsShown > limits::errorsShown) {
      renderer.message({}, "note:", cyan,
                       format("only the first {} errors are shown", limits::errorsShown));
      break;
    }
    renderer.message(
        diagnostic->location, stops ? "error:" : "warning:", stops ? red : magenta,
        format("{} [{}{}]", diagnostic->message, isWarning ? "-W" : "", nameOf(diagnostic->id)));
    renderer.copyChain(diagnostic->location.file);
    for (const Diagnostic::Note &note : diagnostic->notes)
      renderer.message(note.location, "note:", cyan, note.message);
  }
  return renderer.text;
}

} // namespace minicob
