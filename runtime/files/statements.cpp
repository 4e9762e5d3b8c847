// The C entry points that apply to any file, and the list of all declared files.
#include "runtime/files/file.h"
#include "runtime/process/shutdown.h"

#include <strings.h>

namespace minicob::runtime {

constinit Array<File *> declaredFiles;

namespace {

File &fileOf(mc_file *file) { return *static_cast<File *>(file); }
const File &fileOf(const mc_file *file) { return *static_cast<const File *>(file); }

bool sweepFiles(FileSweep sweep) {
  bool kept = true;
  for (File *file : declaredFiles) {
    // Half of an indexed WRITE must not be committed.
    if (!file->isOpen() ||
        (sweep == FileSweep::Interrupted && file->organization == Organization::Indexed))
      continue;
    // A failure to flush is remembered, and comes out of the file's next statement.
    if (sweep != FileSweep::Close) {
      file->flush();
    } else if (Status status = file->close(MC_CLOSE_NORMAL); status != Success) {
      String message;
      file->explain(message, status);
      report(nullptr, "closing %s", message.cString());
      kept = false;
    }
  }
  return kept;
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
  sweepFilesHook = sweepFiles;
  declaredFiles.append(file);
  return file;
}

} // namespace minicob::runtime

using namespace minicob::runtime;

void mc_file_release(mc_file *file) {
  if (!file || fileOf(file).declared.has(MC_FILE_EXTERNAL))
    return;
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
  return noted(fileOf(file).open(mode, Name(name, name_length).view(), mapping));
}

int32_t mc_file_close(mc_file *file, int32_t option) { return noted(fileOf(file).close(option)); }

int32_t mc_file_read_next(mc_file *file, char *record) {
  return noted(fileOf(file).read(record, true));
}

int32_t mc_file_read_previous(mc_file *file, char *record) {
  return noted(fileOf(file).read(record, false));
}

int32_t mc_file_read_key(mc_file *file, char *record, int64_t key) {
  return noted(fileOf(file).readKey(record, key));
}

int32_t mc_file_start(mc_file *file, const char *record, int32_t relation, int64_t key,
                      int64_t key_length) {
  return noted(fileOf(file).start(record, relation, key, key_length));
}

int32_t mc_file_write(mc_file *file, const char *record, int64_t length, int64_t number) {
  return noted(fileOf(file).write(record, length, number));
}

int32_t mc_file_rewrite(mc_file *file, const char *record, int64_t length, int64_t number) {
  return noted(fileOf(file).rewrite(record, length, number));
}

int32_t mc_file_delete(mc_file *file, const char *record, int64_t number) {
  return noted(fileOf(file).remove(record, number));
}

int32_t mc_file_delete_file(mc_file *file, const char *name, int64_t name_length, int32_t mapping) {
  return noted(fileOf(file).removeFile(Name(name, name_length).view(), mapping));
}

int32_t mc_file_unlock(mc_file *file) { return noted(fileOf(file).flush()); }

void mc_commit(const char *where) {
  for (File *file : declaredFiles)
    if (Status status = file->flush(); status != Success)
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
    fileOf(const_cast<mc_file *>(file)).close(MC_CLOSE_NORMAL);
  fail(where, "%s", message.cString());
}
