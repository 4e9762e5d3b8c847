// Adding records to a file that ends in part of one.
#include "runtime/files/overwrite.h"
#include "testsuite/unit/runtime/file_support.h"

#include <fcntl.h>
#include <filesystem>
#include <unistd.h>

using namespace std::string_literals;

namespace {

/// In another process, so that this one knows nothing of the file. Gives the status of OPEN.
Run extend(Kind kind, const std::string &record, int flags = 0) {
  return inChild([&] {
    TestFile file = fileOf(kind, flags);
    int status = file.open(MC_OPEN_EXTEND);
    file.write(record);
    mc_stop_run(status);
  });
}

std::string extended(Kind kind, const std::string &before, int flags = 0) {
  writeFile("data", before);
  Run run = extend(kind, "new rec.", flags);
  CHECK(run.status == 0);
  CHECK(run.output == "");
  return contentsOf("data");
}

} // namespace

TEST_CASE_FIXTURE(InScratchFolder, "EXTEND sets a torn record aside, wherever it was cut") {
  for (Kind kind : {Kind::Variable, Kind::DescriptorWords, Kind::Relative}) {
    CAPTURE(kind);
    {
      TestFile file = fileOf(kind);
      REQUIRE(file.open(MC_OPEN_OUTPUT) + writeRecords(file, 1, 3) == 0);
    }
    const std::string whole = contentsOf("data");
    size_t size = whole.size() / 3;
    for (size_t kept = 1; kept < size; ++kept) {
      writeFile("data", whole.substr(0, 2 * size + kept));
      Run run = extend(kind, recordNumber(3));
      CHECK(run.output.ends_with("warning: data ended in " + std::to_string(kept) +
                                 " bytes of an unfinished record, now in data.torn\n"));
      CHECK(contentsOf("data") == whole);
      CHECK(contentsOf("data.torn").ends_with(whole.substr(2 * size, kept)));
    }
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "EXTEND is refused rather than lose anything") {
  for (const std::string &damaged :
       {"HDR"s, "\0\2\0\0a\n\7\7xy\n"s, "\0\2\0\0ab\0\2xyab\0\5"s, "\0\2\0\0ab\1\0\0\0long"s}) {
    writeFile("data", damaged);
    CHECK(extend(Kind::Variable, "new").status == 30);
    CHECK(contentsOf("data") == damaged);
  }
  const std::string torn = "\0\4\0\0to"s;
  writeFile("data", torn);
  std::filesystem::create_directory("data.torn");
  CHECK(extend(Kind::Variable, "new").status == 30);
  CHECK(contentsOf("data") == torn);
}

TEST_CASE_FIXTURE(InScratchFolder, "a new line never joins the last one") {
  CHECK(extended(Kind::Lines, "a\nb") == "a\nb\nnew rec.\n");
  CHECK(extended(Kind::Lines, "a\r\n") == "a\r\nnew rec.\n");
  CHECK(extended(Kind::Lines, "a\r\nb\r") == "a\r\nb\r\nnew rec.\n");
  CHECK(extended(Kind::Lines, "a\rb\r") == "a\rb\rnew rec.\r");
  CHECK(extended(Kind::Lines, "a\nb\r", MC_FILE_PRINTED) == "a\nb\rnew rec.\n");
  CHECK(extended(Kind::Lines, "a\n\f") == "a\n\fnew rec.\n");
  CHECK(extended(Kind::Lines, "\xEF\xBB\xBF") == "\xEF\xBB\xBFnew rec.\n");
  CHECK(extended(Kind::Lines, "a\rb\rc") == "a\rb\rc\rnew rec.\r");

  writeFile("data", std::string(4093, '\n') + "cut");
  extend(Kind::Lines, "new");
  CHECK(contentsOf("data") == std::string(4093, '\n') + "new\n");
  CHECK(contentsOf("data.torn") == "cut");

  writeFile("data", "\xFF\xFEz\0\n\0"s);
  CHECK(extend(Kind::Lines, "new").status == 39);
}

TEST_CASE_FIXTURE(InScratchFolder, "a reader finds no empty line where EXTEND ended the last") {
  for (const char *before : {"a\nb", "a\rb", "a\r\nb\r"}) {
    writeFile("data", before);
    TestFile reader = fileOf(Kind::Lines);
    TestFile writer(mc_file_declare_line_sequential("W", 0, 8, 8), 8);
    REQUIRE(reader.open(MC_OPEN_INPUT) + reader.next() + reader.next() == 0);
    REQUIRE(writer.open(MC_OPEN_EXTEND) + writer.write("new rec.") == 0);
    CHECK(reader.rest() == "new rec.|");
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a fixed-length record is torn only at the edge of a page") {
  auto extendByTen = [](const std::string &before) {
    writeFile("data", before);
    return inChild([] {
             TestFile file(mc_file_declare_sequential("F", 0, 10, 10), 10);
             file.open(MC_OPEN_EXTEND);
             mc_stop_run(file.write("0123456789"));
           })
        .output;
  };
  for (const std::string &whole : {"HEADER"s, "HEADER0123456789"s, "k1\0\n......k2\0\n"s}) {
    CHECK(extendByTen(whole).ends_with("not a whole number of 10-byte records; adding to it\n"));
    CHECK(contentsOf("data") == whole + "0123456789");
  }
  const std::string records = std::string(4080, '.') + "key1\0\n...."s;
  for (const std::string &piece : {"key2.."s, "key2\0\n"s}) {
    CHECK(extendByTen(records + piece).ends_with("now in data.torn\n"));
    CHECK((contentsOf("data") == records + "0123456789"));
    CHECK(contentsOf("data.torn").ends_with(piece));
  }
  const std::string report = std::string(4085, '\n') + "last line.\n";
  CHECK(extendByTen(report) == "");
  CHECK((contentsOf("data") == report + "0123456789"));
}

TEST_CASE_FIXTURE(InScratchFolder, "a sound relative file is not cut for another record size") {
  for (char filler : {'x', '\0', '\1'})
    for (int count : {1, 3, 256}) {
      TestFile file = fileOf(Kind::Relative);
      REQUIRE(file.open(MC_OPEN_OUTPUT) == 0);
      for (int number = 1; number <= count; ++number)
        REQUIRE(file.write(std::string(8, filler)) == 0);
      REQUIRE(file.close() == 0);
      const std::string sound = contentsOf("data");
      for (int size = 1; size <= 60; ++size) {
        CAPTURE(size);
        TestFile other(mc_file_declare_relative("O", 0, 1, size, 9), size);
        int status = other.open(MC_OPEN_I_O);
        CHECK((status == 39 || status + other.close() == 0));
        REQUIRE((contentsOf("data") == sound));
      }
    }
}

TEST_CASE_FIXTURE(InScratchFolder, "a short last slot with no proof that it is torn gives 39") {
  const std::string doubtful = "\10\0\0\0\0\0\0\0half"s;
  writeFile("data", doubtful);
  CHECK(extend(Kind::Relative, "new rec.").status == 39);
  CHECK(contentsOf("data") == doubtful);
}

TEST_CASE_FIXTURE(InScratchFolder, "a print file is not torn") {
  CHECK(extended(Kind::Fixed, "\nheading \n") == "\nheading \nnew rec.");
  CHECK(extended(Kind::Fixed, "\fheading ", MC_FILE_PRINTED) == "\fheading new rec.");
  CHECK(extended(Kind::Variable, "\n\0\1\0\0a\n"s) == "\n\0\1\0\0a\n\0\10\0\0new rec."s);
}

TEST_CASE_FIXTURE(InScratchFolder, "one run may put records of two lengths in a file") {
  TestFile header(mc_file_declare_sequential("H", 0, 3, 3), 3), details = fileOf(Kind::Fixed);
  CHECK(header.open(MC_OPEN_OUTPUT) + header.write("HDR") + header.close() == 0);
  CHECK(details.open(MC_OPEN_EXTEND) + details.write("a detail") + details.close() == 0);
  CHECK(contentsOf("data") == "HDRa detail");
}

TEST_CASE_FIXTURE(InScratchFolder, "a full buffer goes to the system in whole records") {
  for (Kind kind : {Kind::Variable, Kind::DescriptorWords, Kind::Lines, Kind::Relative}) {
    CAPTURE(kind);
    inChild([&] {
      TestFile file = fileOf(kind);
      file.open(MC_OPEN_OUTPUT);
      writeRecords(file, 1, 20000);
      std::raise(SIGKILL);
    });
    CHECK(countRecords(kind) > 10000);
    CHECK((kind != Kind::Lines || contentsOf("data").ends_with('\n')));
  }
}

TEST_CASE_FIXTURE(InScratchFolder,
                  "records that lie across pages are changed in place, and added") {
  TestFile file(mc_file_declare_relative("F", MC_FILE_DYNAMIC, 100, 100, 9), 100);
  REQUIRE(file.open(MC_OPEN_OUTPUT) == 0);
  for (int number = 1; number <= 1000; ++number)
    REQUIRE(file.write(std::string(100, '.'), number) == 0);
  REQUIRE(file.close() + file.open(MC_OPEN_I_O) == 0);
  std::string expected;
  for (int number = 1; number <= 2000; ++number) {
    // Some changes stay on one side of a page's edge, and some do not.
    std::string record(number % 100, 'x');
    record.resize(100, '.');
    REQUIRE((number <= 1000 ? file.rewrite(record, number) : file.write(record, number)) == 0);
    expected += record + '|';
  }
  REQUIRE(file.close() + file.open(MC_OPEN_INPUT) == 0);
  CHECK((file.rest() == expected));
}

TEST_CASE_FIXTURE(InScratchFolder, "an atomic overwrite changes just its own bytes") {
  writeFile("data", std::string(9000, '.'));
  int descriptor = open("data", O_RDWR);
  std::string bytes(200, 'x');
  minicob::runtime::overwriteAtomically(descriptor, bytes.data(), 200, 4000);
  close(descriptor);
  CHECK((contentsOf("data") == std::string(4000, '.') + bytes + std::string(4800, '.')));
}
