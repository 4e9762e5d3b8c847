// Sequential, line sequential and relative files. Expected bytes are those GnuCOBOL 3.1.2 writes.
#include "runtime/files/status.h"
#include "testsuite/unit/runtime/file_support.h"

#include <filesystem>
#include <set>

using namespace std::string_literals;

static TestFile fixed(int flags = 0) { return {mc_file_declare_sequential("F", flags, 4, 4), 4}; }
static TestFile lines() { return {mc_file_declare_line_sequential("F", 0, 4, 4), 4}; }

TEST_CASE_FIXTURE(InScratchFolder, "each statement needs the right open mode") {
  TestFile file = fixed();
  CHECK(file.next() == 47);
  CHECK(file.close() == 42);
  CHECK(file.open(MC_OPEN_EXTEND) == 35);
  CHECK(mc_file_mode(file.file) == MC_OPEN_EXTEND);
  CHECK(file.open(MC_OPEN_OUTPUT) == 0);
  CHECK(file.open(MC_OPEN_INPUT) == 41);
  CHECK(file.write("one") == 0);
  CHECK(file.rewrite("one") == 49);
  CHECK(file.close(MC_CLOSE_REEL) == 7);
  CHECK(file.write("two") == 0);
  CHECK(file.close() == 0);
  CHECK(file.open(MC_OPEN_I_O) == 0);
  CHECK(file.write("six") == 48);
  CHECK(file.rewrite("six") == 43);
  CHECK(file.next() == 0);
  CHECK(file.rewrite("six") == 0);
  CHECK(file.rest() == "two |");
  CHECK(file.next() == 46);
  CHECK(file.close(MC_CLOSE_LOCK) == 0);
  CHECK(file.open(MC_OPEN_INPUT) == 38);
  CHECK(contentsOf("data") == "six two ");
}

TEST_CASE_FIXTURE(InScratchFolder, "an OPTIONAL file may be absent") {
  TestFile file = fixed(MC_FILE_OPTIONAL);
  CHECK(file.open(MC_OPEN_INPUT) == 5);
  CHECK(file.next() == 10);
  CHECK(file.close() == 0);
  CHECK_FALSE(std::filesystem::exists("data"));
  CHECK(file.open(MC_OPEN_EXTEND) == 5);
  CHECK(std::filesystem::exists("data"));
}

TEST_CASE_FIXTURE(InScratchFolder, "a short last record has a status") {
  writeFile("data", "one tw");
  TestFile file = fixed();
  file.open(MC_OPEN_INPUT);
  CHECK(file.next() == 0);
  CHECK(file.next() == 4);
  CHECK(file.next() == 10);
}

TEST_CASE_FIXTURE(InScratchFolder, "variable-length records cross the buffer's edge") {
  for (int flags : {0, +MC_FILE_DESCRIPTOR_WORDS}) {
    TestFile file(mc_file_declare_sequential("F", flags, 2, 300), 300);
    file.open(MC_OPEN_OUTPUT);
    CHECK(file.write("a") == 44);
    std::string expected;
    for (int i = 0; i < 2000; ++i) {
      std::string record(2 + i % 299, static_cast<char>('a' + i % 26));
      REQUIRE(file.write(record) == 0);
      expected += record + '|';
    }
    file.close();
    CHECK(contentsOf("data").substr(0, 6) == (flags ? "\0\6\0\0aa"s : "\0\2\0\0aa"s));
    file.open(MC_OPEN_INPUT);
    CHECK((file.rest() == expected));
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "lines read the same however they were saved") {
  TestFile file = lines();
  for (const char *text : {"ab\n\ncd\n", "ab\r\n\r\ncd\r\n", "ab\r\rcd\r", "ab\r\rcd", "ab\r\rcd\n",
                           "ab\r\r\n\r\r\ncd\r\r\n", "a\rb\n\ncd\n", "\357\273\277ab\n\ncd"}) {
    writeFile("data", text);
    file.open(MC_OPEN_INPUT);
    CHECK(file.rest() == "ab||cd|");
    file.close();
  }
  writeFile("data", std::string(100000, 'x') + "\ny\n");
  file.open(MC_OPEN_INPUT);
  CHECK(file.next() == 4);
  CHECK(file.next() == 0);
  CHECK(file.record == "y   ");
  file.close();
  writeFile("data", "\xFF\xFE"
                    "a\0\n\0"s);
  CHECK(file.open(MC_OPEN_INPUT) == 39);

  InEbcdic ebcdic;
  file.name = "\x85";
  file.open(MC_OPEN_OUTPUT);
  file.write("\xC1\x40\xF1\x40");
  file.close();
  CHECK(contentsOf("e") == "A 1\n");
}

TEST_CASE_FIXTURE(InScratchFolder, "ADVANCING") {
  TestFile file = fixed();
  file.open(MC_OPEN_OUTPUT);
  file.print("a", MC_AFTER_LINES, 2);
  file.print("b", MC_BEFORE_LINES, 1);
  file.print("c", MC_AFTER_PAGE);
  file.print("d", MC_AFTER_LINES, 0);
  file.close();
  CHECK(contentsOf("data") == "\n\na   b   \n\fc   \rd   \n");
}

TEST_CASE_FIXTURE(InScratchFolder, "LINAGE") {
  TestFile file = lines();
  mc_file_set_linage(file.file, 4, 3, 1, 2);
  file.open(MC_OPEN_OUTPUT);
  std::string counters;
  for (int i = 0; i < 6; ++i) {
    file.print("ab", MC_BEFORE_LINES, 1);
    counters += std::to_string(mc_file_linage_counter(file.file));
    counters += mc_file_end_of_page(file.file) ? "! " : " ";
  }
  file.print("ab", MC_AFTER_PAGE);
  file.print("ab", MC_BEFORE_LINES, 2);
  file.close();
  CHECK(counters == "2 3! 4! 1! 2 3! ");
  CHECK(contentsOf("data") == "\nab\nab\nab\nab\n\n\n\nab\nab\n\n\n\n\nab\nab\n\n");
}

TEST_CASE_FIXTURE(InScratchFolder, "names map through the environment") {
  std::filesystem::create_directory("folder");
  setenv("DD_PAYIN", "folder", 1);
  TestFile file = fixed();
  file.name = "$PAYIN/first ";
  CHECK(file.open(MC_OPEN_OUTPUT) == 0);
  file.close();
  CHECK(std::filesystem::exists("folder/first"));
  setenv("DD_PAYIN", "folder/first", 1);
  CHECK(mc_file_delete_file(file.file, "UT-S-PAYIN", 10, MC_MAP_DD_NAME) == 0);
  unsetenv("DD_PAYIN");
  file.name = "  ";
  CHECK(file.open(MC_OPEN_INPUT) == 31);
  file.name = "folder";
  CHECK(file.open(MC_OPEN_INPUT) == 37);
}

TEST_CASE_FIXTURE(InScratchFolder, "a full disk is never silent") {
  TestFile file = fixed();
  file.name = "/dev/full";
  file.open(MC_OPEN_OUTPUT);
  file.write("one");
  CHECK(file.close() == 34);

  Run unclosed = inChild([&] {
    file.open(MC_OPEN_OUTPUT);
    file.write("one");
  });
  CHECK(unclosed.status == 1);
  CHECK(unclosed.output.ends_with(
      "file 'F' (/dev/full): no room to write: No space left on device (status 34)\n"));

  file.name = "data";
  Run limited = inChild([&] {
    limitFileSize(1000);
    file.open(MC_OPEN_OUTPUT);
    int status = 0;
    while ((status = file.write("one")) == 0) {
    }
    mc_stop_run(status + file.close());
  });
  CHECK(limited.status == 34 + 34);
}

TEST_CASE_FIXTURE(InScratchFolder, "open files are flushed by a runtime error") {
  TestFile file = fixed();
  Run run = inChild([&] {
    file.open(MC_OPEN_OUTPUT);
    file.write("one");
    mc_file_fault(file.file, file.next(), "pay.cob:9");
  });
  CHECK(run.output == "pay.cob:9: runtime error: file 'F' (data): the file is not open for "
                      "reading (status 47)\n");
  CHECK(contentsOf("data") == "one ");
}

TEST_CASE_FIXTURE(InScratchFolder, "a second writer gets 61 and does no harm") {
  TestFile file = fixed();
  file.open(MC_OPEN_OUTPUT);
  file.write("one");
  mc_commit(nullptr);
  CHECK(inChild([] { _Exit(fixed().open(MC_OPEN_OUTPUT)); }).status == 61);
  CHECK(contentsOf("data") == "one ");
}

TEST_CASE_FIXTURE(InScratchFolder, "relative files") {
  TestFile file(mc_file_declare_relative("F", MC_FILE_DYNAMIC, 1, 4, 5), 4);
  file.open(MC_OPEN_OUTPUT);
  CHECK(file.write("two", 2) == 0);
  CHECK(file.write("two", 2) == 22);
  CHECK(file.write("none", 0) == 24);
  file.close();
  CHECK(contentsOf("data") == std::string(12, 0) + "\3\0\0\0\0\0\0\0two "s);

  file.open(MC_OPEN_I_O);
  CHECK(file.write("far", 20000) == 0);
  CHECK(file.write("five", 5) == 0);
  CHECK(file.read(3) == 23);
  CHECK(file.rewrite("2", 2) == 0);
  CHECK(file.start(MC_START_LESS, 5) == 0);
  CHECK(file.rest() == "2|five|far|");
  CHECK(file.previous() == 0);
  CHECK(mc_file_relative_key(file.file) == 20000);
  CHECK(file.remove("", 5) == 0);
  CHECK(file.remove("", 5) == 23);
  file.close();

  TestFile narrow(mc_file_declare_relative("G", 0, 1, 4, 2), 4);
  narrow.open(MC_OPEN_INPUT);
  CHECK(narrow.next() == 0);
  CHECK(narrow.next() == 14);
  narrow.close();
  narrow.open(MC_OPEN_EXTEND);
  CHECK(narrow.write("more") == 24);
}

TEST_CASE_FIXTURE(InScratchFolder, "lines that end in a carriage return cross the buffer's edge") {
  std::string text;
  for (int number = 1; number <= 20000; ++number)
    text += recordNumber(number) + (number % 9 == 0 ? "\r\n" : "\r");
  writeFile("data", text);
  CHECK(countRecords(Kind::Lines) == 20000);
}

TEST_CASE_FIXTURE(InScratchFolder, "the console translates text files, but not record files") {
  writeFile("input", "A\rB\r");
  Run run = inChild([] {
    TestFile keyboard = fileOf(Kind::Lines, MC_FILE_KEYBOARD), raw = fixed();
    TestFile screen = fixed(MC_FILE_DISPLAY);
    raw.name = "/dev/stdout";
    if (!std::freopen("input", "r", stdin) || raw.open(MC_OPEN_INPUT) != 37)
      mc_stop_run(1);
    keyboard.open(MC_OPEN_INPUT), raw.open(MC_OPEN_OUTPUT), screen.open(MC_OPEN_OUTPUT);
    InEbcdic ebcdic;
    while (keyboard.next() == 0)
      raw.write(keyboard.record), screen.print(keyboard.record, MC_BEFORE_LINES, 1);
  });
  CHECK(run.output == "\xC1\x40\x40\x40"
                      "A   \n\xC2\x40\x40\x40"
                      "B   \n");
}

TEST_CASE_FIXTURE(InScratchFolder, "files that version 0.1.0 wrote still read, and extend") {
  const std::pair<Kind, std::string> fixtures[] = {{Kind::Fixed, "fixed"},
                                                   {Kind::Variable, "variable"},
                                                   {Kind::DescriptorWords, "descriptor-words"},
                                                   {Kind::Lines, "lines"},
                                                   {Kind::Relative, "relative"}};
  for (const auto &[kind, name] : fixtures) {
    CAPTURE(name);
    writeFile("data", contentsOf(FIXTURES "/" + name + "-version-1.dat"));
    TestFile file = fileOf(kind);
    REQUIRE(file.open(MC_OPEN_EXTEND) + writeRecords(file, 3, 3) + file.close() == 0);
    CHECK(countRecords(kind) == 3);
  }
}

TEST_CASE("every failure has words of its own") {
  std::set<std::string> texts;
  const int failures[] = {10, 14, 21, 22, 23, 24, 30, 31, 34, 35, 37, 38,
                          39, 41, 42, 43, 44, 46, 47, 48, 49, 57, 61, 91};
  for (int status : failures)
    texts.insert(describe(static_cast<minicob::runtime::Status>(status)));
  CHECK(texts.size() == std::size(failures));
}
