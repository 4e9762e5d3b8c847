// Sequential and line sequential files: records one after another, in one of four formats.
#ifndef MINICOB_RUNTIME_FILES_SEQUENTIAL_FILE_H
#define MINICOB_RUNTIME_FILES_SEQUENTIAL_FILE_H

#include "runtime/files/buffered_file.h"
#include "runtime/files/file.h"

namespace minicob::runtime {

class FileReader;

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
      : File(declared, Organization::Sequential), format(format),
        isPrinted(declared.has(MC_FILE_PRINTED)) {}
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
  static constexpr int64_t unknownEnd = -1;
  static constexpr char noEnding = '\0';
  static constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

  Status attach() override;
  Status detach() override;
  Status saveChanges(Reach reach) override { return saveWindow(bytes, reach); }
  bool rescueChanges() override;
  Status readAdjacent(char *record, bool forward) override;
  Status add(const char *record, int64_t length, int64_t number) override;
  Status replace(const char *record, int64_t length, int64_t number) override;

  BufferedFile::Kind kindOfWindow() const;
  int64_t lengthIn(std::string_view header) const;
  Status readRecord(char *record);
  void putRecord(const char *record, int64_t length, char ending);
  void finishFile();
  Status finishWrite();
  char *extend(int64_t length) {
    return bytes.reserve(std::exchange(offset, offset + length), length);
  }

  /// Whether people read the file, so that it is Latin-1. A record file holds storage bytes.
  bool isText() const { return format == Format::Lines || declared.has(MC_FILE_DISPLAY); }
  char controlFor(char latin1) const { return isText() ? latin1 : toStorage(latin1); }

  // In reading_lines.cpp.
  static bool isUtf16(std::string_view head);
  static bool linesEndInCarriageReturns(std::string_view head);
  Status refuseUtf16();
  void examineFirstLines();
  Status readLine(char *record);

  // In extending.cpp.
  Status prepareToExtend();
  Status prepareToExtendLines(FileReader &file, bool isWhole);
  int64_t endOfWholeRecords(FileReader &file) const;
  int64_t endOfCountedRecords(FileReader &file) const;
  bool endsAsPrintFile(FileReader &file) const;
  void dropTornTail();

  // In printing.cpp.
  Status print(const char *record, int64_t length, int advancing, int64_t lines);
  void putControl(char control, int64_t count);
  void advance(bool toNextPage, int64_t lines);
  void advanceOnPage(bool toNextPage, int64_t lines);

  Format format;
  BufferedFile bytes;
  int64_t offset = 0;
  int64_t sizeAtOpen = 0;
  int64_t lastRecordOffset = 0;
  int64_t lastRecordSize = 0;  ///< As the file has it, which may be more than the record area took.
  bool lineIsOpen = false;     ///< The last WRITE was AFTER ADVANCING, so CLOSE ends the line.
  char lineEnd = '\n';         ///< Or a carriage return, in a file whose lines end in one alone.
  bool lineWasUnended = false; ///< The last line read stopped at the end of the file.
  bool isPrinted;
  bool hasLinage = false;
  PageLayout page, nextPage;
};

} // namespace minicob::runtime

#endif
