// The console, runtime errors, storage, CALL by name and the library routines.
#include "runtime/console.h"
#include "runtime/fault.h"
#include "runtime/library.h"
#include "runtime/minicob.h"
#include "runtime/process.h"
#include "runtime/programs.h"
#include "testsuite/unit/runtime/support.h"

#include <csignal>
#include <cstring>
#include <filesystem>
#include <unistd.h>

static void display(const std::string &text, int stream = MC_STDOUT) {
  mc_display_text(stream, text.data(), text.size());
  mc_display_end(stream, 1);
}

TEST_CASE("DISPLAY spells numbers") {
  Run run = inChild([] {
    mc_display_zoned(MC_STDOUT, "01250", 5, 2, MC_SIGNED | MC_NEGATIVE);
    mc_display_zoned(MC_STDOUT, "12", 2, 4, MC_SIGNED | MC_DECIMAL_COMMA);
    mc_display_zoned(MC_STDOUT, "12", 2, -2, MC_SIGNED);
    display("");
    mc_display_double(MC_STDOUT, 1e-7);
    display("");
    mc_display_float(MC_STDOUT, 1234.56F);
  });
  CHECK(run.output == "-012.50+,0012+1200\n1E-7\n1234.5601");
}

TEST_CASE("output stays in order with standard error and SYSTEM") {
  Run run = inChild([] {
    display("one");
    display("two", MC_STDERR);
    display("three");
    char command[] = "echo four";
    mc_call.sizes[0] = 9;
    mc_system(command);
    InEbcdic ebcdic;
    display("\xF5");
  });
  CHECK(run.output == "one\ntwo\nthree\nfour\n5\n");
}

TEST_CASE("a DISPLAY that cannot be written fails the run") {
  Run run = inChild([] {
    if (std::freopen("/dev/full", "w", stdout))
      display("lost");
  });
  CHECK(run.status == 1);
  CHECK(run.output.ends_with("cannot write to standard output: No space left on device\n"));
}

TEST_CASE("output survives a signal") {
  Run run = inChild([] {
    std::signal(SIGTERM, SIG_DFL);
    mc_start(0, nullptr);
    display("kept");
    std::raise(SIGTERM);
  });
  CHECK(run.status == -SIGTERM);
  CHECK(run.output == "kept\n");
}

TEST_CASE_FIXTURE(InScratchFolder, "ACCEPT reads lines however they end") {
  for (const char *text : {"\xEF\xBB\xBFone\r\n\ntwo", "one\r\rtwo\r"}) {
    writeFile("input", text);
    Run run = inChild([] {
      static mc_buffer line;
      if (std::freopen("input", "r", stdin))
        while (mc_accept_line(&line))
          display('[' + textOf(line) + ']');
    });
    CHECK(run.output == "[one]\n[]\n[two]\n");
  }
}

TEST_CASE("text becomes a number") {
  auto moved = [](const std::string &text) {
    __int128 value = 0;
    mc_text_to_number(&value, text.data(), text.size(), 5, 2, 0);
    return static_cast<int64_t>(value);
  };
  CHECK(moved(" -12.345") == -1234);
  CHECK(moved("1,234.5") == 23450);
  CHECK(moved("12 3  ") == 12300);
  CHECK(moved("12a3") == 0);
  __int128 value = 0;
  mc_deedit(&value, "$**1,234.50CR", 13, 2, 0);
  CHECK((value == -123450));
}

TEST_CASE("a fault gives its place, its numbers and the trace") {
  Run run = inChild([] {
    display("before");
    const mc_trace outer{nullptr, "called from MAIN"}, inner{&outer, "performed at pay.cob:3"};
    mc_trace_head = &inner;
    mc_fault("pay.cob:12", "subscript {0} is not in 1 to {1}", -4, 10, 0);
  });
  CHECK(run.status == 1);
  CHECK(run.output == "before\npay.cob:12: runtime error: subscript -4 is not in 1 to 10\n"
                      "  performed at pay.cob:3\n  called from MAIN\n");
  CHECK(inChild([] { mc_fault_bytes("a:1", "N holds", "\x1F\xA0", 2); }).output ==
        "a:1: runtime error: N holds X\"1FA0\"\n");
}

TEST_CASE("storage") {
  void *block = mc_allocate(10);
  CHECK(mc_free(block));
  CHECK_FALSE(mc_free(block));
  void *shared = mc_external("TOTALS", 8, nullptr);
  CHECK(mc_external_is_new());
  CHECK(mc_external("TOTALS", 8, nullptr) == shared);
  CHECK(inChild([] { mc_external("TOTALS", 9, "a:1"); }).status == 1);
}

TEST_CASE("programs are found by name") {
  static int cancelled = 0;
  void (*cancel)() = [] { ++cancelled; };
  mc_register_program("PAY-ROLL", &cancelled, reinterpret_cast<void *>(cancel));
  CHECK(mc_resolve("PAY-ROLL  ", 10) == &cancelled);
  mc_cancel("PAY-ROLL ", 9);
  CHECK(cancelled == 1);
  CHECK(mc_resolve("getpid", 6) == reinterpret_cast<void *>(getpid));
  CHECK(mc_resolve("SYSTEM", 6) == nullptr);
  CHECK(mc_resolve_any("SYSTEM ", 7) == reinterpret_cast<void *>(mc_system));
}

TEST_CASE_FIXTURE(InScratchFolder, "library routines") {
  char name[] = "one ", copy[] = "two ", handle[4], details[16], text[] = "ab   ", centre[] = "C";
  char offset[8] = {0, 0, 0, 0, 0, 0, 0, 2}, count[4] = {0, 0, 0, 2};
  mc_call = {.count = 2, .sizes = {4, 4}};
  CHECK(mc_cbl_create_file(name, 2, 0, 0, handle) == 0);
  CHECK(mc_cbl_write_file(handle, offset, count, 0, text) == 0);
  CHECK(mc_cbl_close_file(handle) == 0);
  CHECK(mc_cbl_copy_file(name, name) == -1);
  CHECK(mc_cbl_copy_file(name, copy) == 0);
  CHECK(contentsOf("two") == std::string("\0\0ab", 4));
  mc_call.sizes[1] = 16;
  CHECK(mc_cbl_check_file_exist(name, details) == 0);
  CHECK(details[7] == 4);
  CHECK(mc_cbl_delete_file(name) == 0);
  CHECK(mc_cbl_delete_file(name) == 128);
  mc_call.sizes[0] = 5;
  mc_c_justify(text, centre);
  mc_cbl_toupper(text, 2);
  CHECK(std::string(text) == " Ab  ");
}

TEST_CASE_FIXTURE(InScratchFolder, "library routines for folders") {
  char folder[] = "a b ", parent[] = "..  ", file[] = "\"f\" ", path[200], details[16];
  mc_call = {.count = 3, .sizes = {4, 16, sizeof path}};
  CHECK(mc_cbl_create_dir(folder) + mc_cbl_change_dir(folder) == 0);
  CHECK(mc_cbl_get_current_dir(0, sizeof path, path) == 0);
  CHECK(std::string(path, sizeof path).starts_with('"' + std::filesystem::current_path().string()));
  CHECK(mc_cbl_get_current_dir(0, 3, path) == 128);
  CHECK(mc_cbl_get_current_dir(1, sizeof path, path) == 129);
  CHECK(mc_c_fileinfo(file, details) == 35);
  writeFile("f", "abc");
  CHECK(mc_c_fileinfo(file, details) == 0);
  CHECK(details[7] == 3);
  CHECK(mc_c_delete(file, nullptr) + mc_cbl_change_dir(parent) + mc_cbl_delete_dir(folder) == 0);
  CHECK(std::filesystem::is_empty("."));
}

TEST_CASE_FIXTURE(InScratchFolder, "a C program finds and cancels programs by name") {
  static int cancelled = 0;
  void (*cancel)() = [] { ++cancelled; };
  mc_register_program("EMBEDDED", &cancelled, reinterpret_cast<void *>(cancel));
  CHECK(minicob_resolve("EMBEDDED") == &cancelled);
  minicob_cancel("EMBEDDED");
  CHECK(cancelled == 1);

  writeFile("9-LIVES.so", "not a module");
  Run run = inChild([] {
    setenv("COB_LIBRARY_PATH", "missing::.", 1);
    if (!minicob_resolve("9-LIVES"))
      mc_missing_program("9-LIVES", 7, "a:1");
  });
  CHECK(run.output.starts_with("a:1: runtime error: cannot load program '9-LIVES': ./9-LIVES.so"));
}
