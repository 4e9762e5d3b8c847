// Sequential and line sequential files: records one after another, in one of four formats.
#ifndef MINICOB_RUNTIME_FILES_SEQUENTIAL_FILE_H
#define MINICOB_RUNTIME_FILES_SEQUENTIAL_FILE_H

#include "runtime/files/buffered_file.h"
#include "runtime/files/file.h"

namespace minicob::runtime {

/// The LINAGE clause, in lines.
struct PageLayout {
  int64_t body = 0, footing = 0, top = 0, bottom = 0;

  bool isValid() const {
    return body > 0 && footing >= 0 && footing <= body && top >= 0 && bottom >= 0;
  }
};

class SequentialFile final : public File {
public:
  enum class Format {
    Fixed,
    Counted,         ///< After a header: the length in two big-endian bytes, and two zeros.
    DescriptorWords, ///< The same, but the length includes the header.
    Lines            ///< Without trailing spaces, before a newline.
  };

  SequentialFile(const Declaration &declared, Format format)
      : File(declared, Organization::Sequential), format(format) {}
  void destroy() override { this->~SequentialFile(); }

  Status writeAdvancing(const char *record, int64_t length, int advancing, int64_t lines);
  /// As in GnuCOBOL, LINAGE makes any sequential file a text file.
  void setLinage(const PageLayout &layout) {
    nextPage = layout;
    hasLinage = true;
    format = Format::Lines;
  }

  int64_t linageCounter = 0;
  bool endOfPage = false;

private:
  static constexpr int64_t headerSize = 4;

  Status attach() override;
  Status detach() override;
  Status flushChanges() override;
  Status readAdjacent(char *record, bool forward) override;
  Status add(const char *record, int64_t length, int64_t number) override;
  Status replace(const char *record, int64_t length, int64_t number) override;

  Status readRecord(char *record);
  Status readLine(char *record);
  void putRecord(const char *record, int64_t length);
  Status finishWrite();
  char *extend(int64_t length) {
    return bytes.reserve(std::exchange(offset, offset + length), length);
  }

  // In printing.cpp.
  Status print(const char *record, int64_t length, int advancing, int64_t lines);
  void putControl(char control, int64_t count);
  void advance(bool toNextPage, int64_t lines);
  void advanceOnPage(bool toNextPage, int64_t lines);

  Format format;
  BufferedFile bytes;
  int64_t offset = 0;
  int64_t lastRecordOffset = 0;
  int64_t lastRecordSize = 0; ///< As the file has it, which may be more than the record area took.
  bool lineIsOpen = false;    ///< The last WRITE was AFTER ADVANCING, so CLOSE ends the line.
  bool hasLinage = false;
  PageLayout page, nextPage;
};

} // namespace minicob::runtime

#endif
