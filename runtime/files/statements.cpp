// The C entry points that apply to any file, and the list of all declared files.
#include "runtime/files/file.h"
#include "runtime/process/shutdown.h"

#include <pthread.h>
#include <strings.h>

namespace minicob::runtime {

constinit Array<File *> declaredFiles;

namespace {

File &fileOf(mc_file *file) { return *static_cast<File *>(file); }
const File &fileOf(const mc_file *file) { return *static_cast<const File *>(file); }

/// Returns whether nothing was lost.
bool closeAtEndOfRun(File &file) {
  Status status = file.close(MC_CLOSE_NORMAL);
  if (status == Success)
    return true;
  String message;
  file.explain(message, status);
  // An error procedure may run, and a signal must not have to wait for it.
  During reporting(Activity::Computing);
  report(nullptr, "closing %s", message.cString());
  return false;
}

bool sweepOpenFiles(FileSweep sweep) {
  During usingFiles(Activity::UsingFiles);
  // Files on disk come first, since a pipe may never take its bytes. A failure to save is
  // remembered, and comes out of the file's next statement.
  for (File *file : declaredFiles)
    if (file->isOnDisk())
      file->save(Reach::OtherProcesses);
  bool kept = true;
  // By index, since an error procedure may declare more files.
  for (int64_t i = 0; i < declaredFiles.size(); ++i) {
    if (sweep == FileSweep::Publish)
      declaredFiles[i]->save(Reach::OtherProcesses);
    else if (declaredFiles[i]->isOpen())
      kept = closeAtEndOfRun(*declaredFiles[i]) && kept;
  }
  return kept;
}

void rescueFiles(Destination destination) {
  for (File *file : declaredFiles)
    file->rescue(destination);
}

/// Whether this copy of the runtime caught the signals for a C program that had not asked it to.
bool caughtSignalsUnasked = false;

/// That program may unload the module. The priority puts this after the closing of the files.
[[gnu::destructor(101)]] void releaseUnaskedSignals() {
  if (caughtSignalsUnasked)
    releaseSignals();
}

/// Ties the files to the life of the process, whether or not a COBOL program started it.
void installHooks() {
  sweepOpenFilesHook = sweepOpenFiles;
  rescueFilesHook = rescueFiles;
  caughtSignalsUnasked = !signalsAreCaught;
  if (caughtSignalsUnasked)
    catchSignals();
  // A child would otherwise write its copy of each buffer a second time.
  pthread_atfork([] { sweepOpenFiles(FileSweep::Publish); }, nullptr,
                 [] {
                   During usingFiles(Activity::UsingFiles);
                   SharedFile::disownLocks();
                 });
}

} // namespace

File *findExternalFile(const Declaration &declared, Organization organization) {
  if (!declared.has(MC_FILE_EXTERNAL))
    return nullptr;
  for (File *file : declaredFiles) {
    if (!file->declared.has(MC_FILE_EXTERNAL) ||
        strcasecmp(file->declared.name, declared.name) != 0)
      continue;
    if (file->organization != organization || file->declared.maxSize != declared.maxSize)
      fail(nullptr, "EXTERNAL file '%s' is described differently by two programs", declared.name);
    file->declaredAgain = true;
    return file;
  }
  return nullptr;
}

File *registerFile(File *file) {
  During usingFiles(Activity::UsingFiles);
  if (!sweepOpenFilesHook)
    installHooks();
  declaredFiles.append(file);
  return file;
}

} // namespace minicob::runtime

using namespace minicob::runtime;

void mc_file_release(mc_file *file) {
  if (!file || fileOf(file).declared.has(MC_FILE_EXTERNAL))
    return;
  During usingFiles(Activity::UsingFiles);
  File *released = &fileOf(file);
  if (released->isOpen())
    if (Status status = released->close(MC_CLOSE_NORMAL); status != Success)
      mc_file_fault(file, status, nullptr);
  declaredFiles.remove(released);
  released->destroy();
  std::free(static_cast<void *>(released));
}

int32_t mc_file_open(mc_file *file, int32_t mode, const char *name, int64_t name_length,
                     int32_t mapping) {
  return execute([&] { return fileOf(file).open(mode, Name(name, name_length).view(), mapping); });
}

int32_t mc_file_close(mc_file *file, int32_t option) {
  return execute([&] { return fileOf(file).close(option); });
}

int32_t mc_file_read_next(mc_file *file, char *record) {
  return execute([&] { return fileOf(file).read(record, true); });
}

int32_t mc_file_read_previous(mc_file *file, char *record) {
  return execute([&] { return fileOf(file).read(record, false); });
}

int32_t mc_file_read_key(mc_file *file, char *record, int64_t key) {
  return execute([&] { return fileOf(file).readKey(record, key); });
}

int32_t mc_file_start(mc_file *file, const char *record, int32_t relation, int64_t key,
                      int64_t key_length) {
  return execute([&] { return fileOf(file).start(record, relation, key, key_length); });
}

int32_t mc_file_write(mc_file *file, const char *record, int64_t length, int64_t number) {
  return execute([&] { return fileOf(file).write(record, length, number); });
}

int32_t mc_file_rewrite(mc_file *file, const char *record, int64_t length, int64_t number) {
  return execute([&] { return fileOf(file).rewrite(record, length, number); });
}

int32_t mc_file_delete(mc_file *file, const char *record, int64_t number) {
  return execute([&] { return fileOf(file).remove(record, number); });
}

int32_t mc_file_delete_file(mc_file *file, const char *name, int64_t name_length, int32_t mapping) {
  return execute([&] { return fileOf(file).removeFile(Name(name, name_length).view(), mapping); });
}

int32_t mc_file_unlock(mc_file *file) {
  return execute([&] { return fileOf(file).save(Reach::System); });
}

void mc_commit(const char *where) {
  During usingFiles(Activity::UsingFiles);
  for (File *file : declaredFiles)
    if (Status status = file->save(Reach::Disk); status != Success)
      mc_file_fault(file, status, where);
}

void mc_rollback(const char *where) { mc_commit(where); }

int64_t mc_file_record_length(const mc_file *file) { return fileOf(file).recordLength; }

int64_t mc_file_relative_key(const mc_file *file) { return fileOf(file).relativeKey; }

int32_t mc_file_mode(const mc_file *file) { return fileOf(file).attemptedMode; }

void mc_file_fault(const mc_file *file, int32_t status, const char *where) {
  String message;
  fileOf(file).explain(message, static_cast<Status>(status));
  // Closing the file now keeps the end of the run from reporting the same failure again.
  if (status == DiskFull || status == PermanentError)
    mc_file_close(const_cast<mc_file *>(file), MC_CLOSE_NORMAL);
  fail(where, "%s", message.cString());
}
