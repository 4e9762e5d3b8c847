// Reads and writes the four sequential formats.
#include "runtime/files/sequential_file.h"

#include "runtime/text/scan.h"

#include <unistd.h>

namespace minicob::runtime {

Status SequentialFile::attach() {
  offset = 0;
  lineIsOpen = endOfPage = false;
  page = nextPage;
  linageCounter = 1;
  if (hasLinage && mode != MC_OPEN_INPUT && !page.isValid())
    return BadLinage;
  if (format == Format::Lines && mode == MC_OPEN_I_O)
    return ModeNotAllowed;
  if (format != Format::Lines && format != Format::Fixed && declared.maxSize + headerSize > 0xFFFF)
    return failure(NotSupported, "a variable-length record holds at most 65531 bytes");
  char mark[2];
  if (format == Format::Lines && mode == MC_OPEN_INPUT && pread(descriptor, mark, 2, 0) == 2 &&
      (sameBytes(mark, "\xFF\xFE", 2) || sameBytes(mark, "\xFE\xFF", 2)))
    return failure(AttributeConflict, "it is UTF-16 text; save it as UTF-8");

  using Kind = BufferedFile::Kind;
  Kind kind = mode == MC_OPEN_I_O ? Kind::Seekable : Kind::Stream;
  bytes.attach(descriptor, descriptor < 0 ? Kind::Console : kind,
               std::max(BufferedFile::usualWindow, declared.maxSize + headerSize));
  return Success;
}

Status SequentialFile::detach() {
  if (lineIsOpen)
    putControl('\n', 1);
  Status status = flushChanges();
  bytes.detach();
  return status;
}

Status SequentialFile::flushChanges() {
  bytes.flush();
  return mode == MC_OPEN_INPUT ? Success : statusOf(bytes.error());
}

Status SequentialFile::readAdjacent(char *record, bool forward) {
  if (!forward)
    return NotSupported;
  Status status = format == Format::Lines ? readLine(record) : readRecord(record);
  return bytes.error() ? statusOf(bytes.error()) : status;
}

Status SequentialFile::readRecord(char *record) {
  int64_t size = declared.maxSize;
  if (format != Format::Fixed) {
    std::string_view header = bytes.peek(offset, headerSize);
    if (header.empty())
      return AtEnd;
    if (header.size() < headerSize)
      return failure(PermanentError, "the file ends inside a record's header");
    size = static_cast<unsigned char>(header[0]) << 8 | static_cast<unsigned char>(header[1]);
    size -= format == Format::DescriptorWords ? headerSize : 0;
    if (size < 0)
      return failure(PermanentError, "a record descriptor word is not valid");
    offset += headerSize;
  }
  std::string_view data = bytes.peek(offset, size);
  if (data.empty() && format == Format::Fixed)
    return AtEnd;
  lastRecordOffset = offset;
  lastRecordSize = std::min<int64_t>(size, data.size());
  offset += lastRecordSize;
  recordLength = std::min(lastRecordSize, declared.maxSize);
  std::memcpy(record, data.data(), recordLength);
  return recordLength == size && size >= declared.minSize ? Success : LengthMismatch;
}

// A line is gathered in pieces, each ending at a newline, a carriage return or the window's end.
Status SequentialFile::readLine(char *record) {
  if (offset == 0 && bytes.peek(0, 1).starts_with('\xEF') &&
      bytes.peek(0, 3).starts_with("\xEF\xBB\xBF"))
    offset = 3;
  auto endsPiece = [](Block block) { return equalTo('\n')(block) | equalTo('\r')(block); };
  int64_t length = 0;
  for (bool ended = false; !ended;) {
    std::string_view data = bytes.peek(offset, 1);
    if (data.empty() && length == 0)
      return AtEnd;
    int64_t size = findFirst(data.data(), data.size(), endsPiece);
    if (length < declared.maxSize)
      std::memcpy(record + length, data.data(), std::min(size, declared.maxSize - length));
    length += size;
    bool found = size < static_cast<int64_t>(data.size());
    offset += size + found;
    ended = data.empty() || (found && data[size] == '\n');
  }
  recordLength = std::min(length, declared.maxSize);
  translateToStorage(record, recordLength);
  std::memset(record + recordLength, charset.space, declared.maxSize - recordLength);
  return length > declared.maxSize ? LengthMismatch : Success;
}

void SequentialFile::putRecord(const char *record, int64_t length) {
  if (format == Format::Lines) {
    length = findLastEnd(record, length, otherThan(charset.space));
  } else if (format != Format::Fixed) {
    int64_t size = length + (format == Format::DescriptorWords ? headerSize : 0);
    const char header[headerSize] = {static_cast<char>(size >> 8), static_cast<char>(size)};
    std::memcpy(extend(headerSize), header, headerSize);
  }
  char *copy = extend(length);
  std::memcpy(copy, record, length);
  if (format == Format::Lines || bytes.isConsole())
    translateToLatin1(copy, length);
}

Status SequentialFile::finishWrite() {
  if (bytes.isConsole())
    bytes.flush();
  return statusOf(bytes.error());
}

Status SequentialFile::add(const char *record, int64_t length, int64_t) {
  if (hasLinage)
    return print(record, length, MC_BEFORE_LINES, 1);
  putRecord(record, length);
  if (format == Format::Lines) {
    *extend(1) = '\n';
    lineIsOpen = false;
  }
  return finishWrite();
}

Status SequentialFile::replace(const char *record, int64_t length, int64_t) {
  if (length != lastRecordSize)
    return BadRecordLength;
  std::memcpy(bytes.reserve(lastRecordOffset, length), record, length);
  return finishWrite();
}

} // namespace minicob::runtime

using namespace minicob::runtime;
using Format = SequentialFile::Format;

mc_file *mc_file_declare_sequential(const char *name, int32_t flags, int64_t min_size,
                                    int64_t max_size) {
  Declaration declared{name, flags, min_size, max_size};
  Format format = Format::Fixed;
  if (declared.isVariable())
    format = declared.has(MC_FILE_DESCRIPTOR_WORDS) ? Format::DescriptorWords : Format::Counted;
  return declareFile<SequentialFile>(declared, Organization::Sequential, format);
}

mc_file *mc_file_declare_line_sequential(const char *name, int32_t flags, int64_t /*min_size*/,
                                         int64_t max_size) {
  // A line may be of any length, down to none.
  return declareFile<SequentialFile>({name, flags | MC_FILE_VARIABLE, 0, max_size},
                                     Organization::Sequential, Format::Lines);
}
