// Reads and writes the four sequential formats.
#include "runtime/files/sequential_file.h"

#include "runtime/files/torn_tail.h"
#include "runtime/text/scan.h"

#include <unistd.h>

namespace minicob::runtime {

BufferedFile::Kind SequentialFile::kindOfWindow() const {
  using Kind = BufferedFile::Kind;
  if (!shared)
    return Kind::Console;
  if (mode == MC_OPEN_I_O)
    return Kind::Seekable;
  if (!isOnDisk())
    return Kind::Stream;
  return mode == MC_OPEN_INPUT ? Kind::Seekable : Kind::Appended;
}

Status SequentialFile::attach() {
  offset = sizeAtOpen = 0;
  lineEnd = '\n';
  lineIsOpen = lineWasUnended = endOfPage = false;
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
      isUtf16({mark, 2}))
    return refuseUtf16();

  bytes.attach(descriptor, kindOfWindow(),
               std::max(BufferedFile::usualWindow, declared.maxSize + headerSize + 1),
               isOnDisk() ? &shared->windows : nullptr);
  if (mode != MC_OPEN_EXTEND || !isOnDisk())
    return Success;
  Status status = prepareToExtend();
  sizeAtOpen = lseek(descriptor, 0, SEEK_END);
  if (status != Success)
    bytes.detach();
  return status;
}

void SequentialFile::finishFile() {
  if (std::exchange(lineIsOpen, false))
    putControl('\n', 1);
  bytes.flush();
}

Status SequentialFile::detach() {
  finishFile();
  if (kindOfWindow() == BufferedFile::Kind::Appended)
    bytes.error() ? dropTornTail() : noteWhole(descriptor);
  Status status = saveChanges(Reach::System);
  bytes.detach();
  return status;
}

bool SequentialFile::rescueChanges() {
  finishFile();
  return !bytes.error();
}

Status SequentialFile::readAdjacent(char *record, bool forward) {
  if (!forward)
    return NotSupported;
  Status status = format == Format::Lines ? readLine(record) : readRecord(record);
  return bytes.error() ? statusOf(bytes.error()) : status;
}

/// The length of the record that follows a header.
int64_t SequentialFile::lengthIn(std::string_view header) const {
  int64_t count =
      static_cast<unsigned char>(header[0]) << 8 | static_cast<unsigned char>(header[1]);
  return count - (format == Format::DescriptorWords ? headerSize : 0);
}

Status SequentialFile::readRecord(char *record) {
  int64_t size = declared.maxSize;
  if (format != Format::Fixed) {
    std::string_view header = bytes.peek(offset, headerSize);
    if (header.empty())
      return AtEnd;
    if (header.size() < headerSize)
      return failure(PermanentError, "the file ends inside a record's header");
    size = lengthIn(header);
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

/// The header, the record and its ending are reserved at once, so that no flush comes between them.
void SequentialFile::putRecord(const char *record, int64_t length, char ending) {
  bool hasHeader = format == Format::Counted || format == Format::DescriptorWords;
  if (format == Format::Lines)
    length = findLastEnd(record, length, otherThan(charset.space));
  char *copy = extend((hasHeader ? headerSize : 0) + length + (ending != noEnding));
  if (hasHeader) {
    int64_t count = length + (format == Format::DescriptorWords ? headerSize : 0);
    const char header[headerSize] = {static_cast<char>(count >> 8), static_cast<char>(count)};
    copy = std::copy_n(header, headerSize, copy);
  }
  if (ending != noEnding)
    copy[length] = ending;
  std::memcpy(copy, record, length);
  if (charset.ebcdic && isText())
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
  putRecord(record, length, format == Format::Lines ? lineEnd : noEnding);
  if (format == Format::Lines)
    lineIsOpen = false;
  return finishWrite();
}

Status SequentialFile::replace(const char *record, int64_t length, int64_t) {
  if (length != lastRecordSize)
    return BadRecordLength;
  bytes.place(lastRecordOffset, {}, {record, record + length});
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
