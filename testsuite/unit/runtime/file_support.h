// What the tests of files share: one file of each organisation, all with records of eight bytes.
#ifndef MINICOB_TESTSUITE_UNIT_RUNTIME_FILE_SUPPORT_H
#define MINICOB_TESTSUITE_UNIT_RUNTIME_FILE_SUPPORT_H

#include "runtime/process.h"
#include "testsuite/unit/runtime/support.h"

#include <csignal>
#include <sys/resource.h>

enum class Kind { Fixed, Variable, DescriptorWords, Lines, Relative, Indexed };

constexpr Kind allKinds[] = {Kind::Fixed, Kind::Variable, Kind::DescriptorWords,
                             Kind::Lines, Kind::Relative, Kind::Indexed};

/// An indexed file's prime key is its first six bytes, and its last two are a key with duplicates.
inline TestFile fileOf(Kind kind, int flags = 0) {
  switch (kind) {
  case Kind::Fixed: return {mc_file_declare_sequential("F", flags, 8, 8), 8};
  case Kind::Variable: return {mc_file_declare_sequential("F", flags, 1, 8), 8};
  case Kind::DescriptorWords:
    return {mc_file_declare_sequential("F", flags | MC_FILE_DESCRIPTOR_WORDS, 1, 8), 8};
  case Kind::Lines: return {mc_file_declare_line_sequential("F", flags, 8, 8), 8};
  case Kind::Relative: return {mc_file_declare_relative("F", flags, 8, 8, 9), 8};
  case Kind::Indexed: break;
  }
  mc_file *file = mc_file_declare_indexed("F", flags, 8, 8);
  mc_file_add_key(file, 0, 6, 0);
  mc_file_add_key(file, 6, 2, 1);
  return {file, 8};
}

/// Record number `number`. Its prime key ascends with it, and it makes no status 02.
inline std::string recordNumber(int number) {
  return std::to_string(100000 + number) + static_cast<char>('0' + number / 75 % 75) +
         static_cast<char>('0' + number % 75);
}

/// Returns the first status that is not a success, or 0.
inline int writeRecords(TestFile &file, int first, int last) {
  for (int number = first; number <= last; ++number)
    if (int status = file.write(recordNumber(number)); status >= 10)
      return status;
  return 0;
}

/// How many records the file has, if they are numbered from 1 and all whole; otherwise -1.
inline int countRecords(Kind kind) {
  TestFile file = fileOf(kind);
  if (file.open(MC_OPEN_INPUT) != 0)
    return -1;
  int count = 0, status = 0;
  while ((status = file.next()) == 0 && file.record == recordNumber(count + 1))
    ++count;
  return status == 10 ? count : -1;
}

/// Runs `body` as a COBOL main program would be run: with the runtime's handlers, not doctest's.
inline Run asProgram(const std::function<void()> &body) {
  return inChild([&] {
    for (int number = 1; number <= SIGRTMAX; ++number)
      std::signal(number, SIG_DFL);
    const stack_t noStack{.ss_flags = SS_DISABLE};
    sigaltstack(&noStack, nullptr);
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    mc_start(0, nullptr);
    body();
  });
}

#endif
