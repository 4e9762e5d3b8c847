// What the runtime's tests share.
#ifndef MINICOB_TESTSUITE_UNIT_RUNTIME_SUPPORT_H
#define MINICOB_TESTSUITE_UNIT_RUNTIME_SUPPORT_H

#include "runtime/decimal.h"
#include "runtime/files.h"

#include <doctest/doctest.h>

#include <functional>
#include <string>

/// Runs a test inside a new empty folder, and removes it afterwards.
struct InScratchFolder {
  InScratchFolder();
  ~InScratchFolder();
  std::string previous, folder;
};

/// Switches to EBCDIC for a scope.
struct InEbcdic {
  InEbcdic();
  ~InEbcdic();
};

std::string contentsOf(const std::string &path);
void writeFile(const std::string &path, const std::string &contents);

struct Run {
  int status;         ///< The exit status, or minus the signal.
  std::string output; ///< Standard output and standard error, as they interleaved.
};

/// Runs `body` in a child process that ends with STOP RUN.
Run inChild(const std::function<void()> &body);
/// Makes writes fail once a file reaches `bytes`, as they do on a full disk.
void limitFileSize(int64_t bytes);

inline std::string textOf(const mc_buffer &buffer) {
  return {buffer.data, buffer.data + buffer.length};
}
/// A decimal from its usual spelling, of up to 38 digits.
mc_decimal decimal(const std::string &text);
/// A decimal's spelling, without needless zeros; or "invalid".
std::string spell(const mc_decimal &value);

/// A declared file with its record area, released at the end of the scope.
struct TestFile {
  TestFile(mc_file *file, size_t size, std::string name = "data")
      : file(file), record(size, ' '), name(std::move(name)) {}
  TestFile(const TestFile &) = delete;
  TestFile &operator=(const TestFile &) = delete;
  ~TestFile() { mc_file_release(file); }

  int open(int mode) {
    return mc_file_open(file, mode, name.data(), name.size(), MC_MAP_ENVIRONMENT);
  }
  int close(int option = MC_CLOSE_NORMAL) { return mc_file_close(file, option); }
  int next() { return mc_file_read_next(file, record.data()); }
  int previous() { return mc_file_read_previous(file, record.data()); }
  int read(int64_t key, const std::string &text = "") {
    return mc_file_read_key(file, fill(text), key);
  }
  int start(int relation, int64_t key, const std::string &text = "", int64_t length = 0) {
    return mc_file_start(file, fill(text), relation, key, length);
  }
  int write(const std::string &text, int64_t number = 0) {
    return mc_file_write(file, fill(text), text.size(), number);
  }
  int print(const std::string &text, int advancing, int64_t lines = 0) {
    return mc_file_write_advancing(file, fill(text), text.size(), advancing, lines);
  }
  int rewrite(const std::string &text, int64_t number = 0) {
    return mc_file_rewrite(file, fill(text), text.size(), number);
  }
  int remove(const std::string &text, int64_t number = 0) {
    return mc_file_delete(file, fill(text), number);
  }
  /// Reads to the end, and gives each record followed by a bar.
  std::string rest();

  char *fill(std::string text) {
    text.resize(record.size(), ' ');
    record = text;
    return record.data();
  }

  mc_file *file;
  std::string record, name;
};

#endif
