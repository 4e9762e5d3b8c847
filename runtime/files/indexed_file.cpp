// Indexed files. Table 0 maps the prime key to the record; table n maps alternate key n to the
// prime key.
//
// Records with the same alternate key must come back in the order they got it. So an entry for a
// key WITH DUPLICATES ends in a serial number, and the record is stored after its serial numbers,
// from which its entries can be found again.
#include "runtime/files/file.h"
#include "runtime/files/index_store.h"

#include <cerrno>
#include <cstring>
#include <unistd.h>

namespace minicob::runtime {
namespace {

constexpr int formatVersion = 1;
constexpr int64_t serialSize = sizeof(uint64_t);

struct KeyPart {
  int64_t offset, length;
};

struct Key {
  int64_t firstPart, partCount;
  int64_t length;
  bool duplicates;
  int64_t serialOffset; ///< In the stored value, if it has duplicates.
};

/// A key's bytes, as long as LMDB allows.
class KeyBytes {
public:
  KeyBytes &operator+=(std::string_view more) {
    std::memcpy(bytes + length, more.data(), more.size());
    length += more.size();
    return *this;
  }
  void set(std::string_view all) {
    length = 0;
    *this += all;
  }
  std::string_view view() const { return {bytes, length}; }
  std::string_view first(size_t count) const { return {bytes, count}; }

private:
  char bytes[IndexStore::longestKey];
  size_t length = 0;
};

class IndexedFile final : public File {
public:
  explicit IndexedFile(const Declaration &declared) : File(declared, Organization::Indexed) {}
  void destroy() override { this->~IndexedFile(); }

  void addKey(bool duplicates) {
    keys.append({.firstPart = parts.size(), .duplicates = duplicates, .serialOffset = serialsSize});
    serialsSize += duplicates ? serialSize : 0;
  }

  void addKeyPart(KeyPart part) {
    parts.append(part);
    Key &key = keys[keys.size() - 1];
    ++key.partCount;
    key.length += part.length;
    keysEnd = std::max(keysEnd, part.offset + part.length);
  }

private:
  /// Where the file position indicator is, relative to `place`.
  enum class Indicator { BeforeFirst, AfterLast, OnUnread, OnRead };

  Status attach() override;
  Status detach() override;
  Status flushChanges() override;
  Status readAdjacent(char *record, bool forward) override;
  Status readByKey(char *record, int64_t key) override;
  Status position(const char *record, int relation, int64_t key, int64_t length) override;
  Status add(const char *record, int64_t length, int64_t) override;
  Status replace(const char *record, int64_t length, int64_t) override;
  Status erase(const char *record, int64_t) override;

  void describeLayout(String &layout) const;
  KeyBytes keyOf(int64_t key, const char *record) const;
  KeyBytes entryOf(int64_t key, const char *value) const;
  Status checked(Status status);
  Status load(char *record, bool forward);
  bool loadOldValue(std::string_view prime);
  std::string_view setNewValue(const char *record, int64_t length);
  bool hasChanged(int64_t key, const char *record) const;
  bool isTaken(int64_t key, const char *record);
  void newSerial(int64_t key);
  bool addEntry(int64_t key, std::string_view prime);
  void eraseEntry(int64_t key);
  Status finishChange(Status status, int64_t length);

  ScopedArray<Key> keys;
  ScopedArray<KeyPart> parts;
  int64_t serialsSize = 0;
  int64_t keysEnd = 0; ///< A record must be this long to hold its keys.

  IndexStore store;
  ScopedArray<char> oldValue, newValue;
  int64_t keyOfReference = 0;
  Indicator indicator = Indicator::BeforeFirst;
  KeyBytes place;
  KeyBytes lastPrimeRead;
  bool cursorIsAtPlace = false; ///< Saves a search while a program only reads.
  bool writesAscend = false;    ///< LMDB packs pages full when told that it is appending.
};

// "version 1, record 100, key 0:8, key 8:7+20:2 with duplicates"
void IndexedFile::describeLayout(String &layout) const {
  layout += "version ";
  layout.appendNumber(formatVersion, 1);
  layout += ", record ";
  layout.appendNumber(declared.maxSize, 1);
  for (const Key &key : keys) {
    for (int64_t i = 0; i < key.partCount; ++i) {
      layout += i == 0 ? ", key " : "+";
      layout.appendNumber(parts[key.firstPart + i].offset, 1);
      layout += ':';
      layout.appendNumber(parts[key.firstPart + i].length, 1);
    }
    layout += key.duplicates ? " with duplicates" : "";
  }
}

KeyBytes IndexedFile::keyOf(int64_t key, const char *record) const {
  KeyBytes bytes;
  for (int64_t i = 0; i < keys[key].partCount; ++i) {
    const KeyPart &part = parts[keys[key].firstPart + i];
    bytes += std::string_view(record + part.offset, part.length);
  }
  return bytes;
}

/// A stored value's entry in the table of an alternate key.
KeyBytes IndexedFile::entryOf(int64_t key, const char *value) const {
  KeyBytes bytes = keyOf(key, value + serialsSize);
  if (keys[key].duplicates)
    bytes += std::string_view(value + keys[key].serialOffset, serialSize);
  return bytes;
}

Status IndexedFile::checked(Status status) {
  int error = store.error();
  if (error == 0)
    return status;
  return error > 0 ? statusOf(error) : failure(PermanentError, mdb_strerror(error));
}

Status IndexedFile::attach() {
  if (keys.size() == 0 || keys[0].duplicates)
    return failure(NotSupported, "the RECORD KEY must be unique");
  for (const Key &key : keys)
    if (key.length + (key.duplicates ? serialSize : 0) > IndexStore::longestKey)
      return failure(NotSupported, "a key holds at most 511 bytes, or 503 WITH DUPLICATES");
  int64_t size = lseek(descriptor, 0, SEEK_END);
  if (size < 0)
    return statusOf(errno);

  String layout;
  describeLayout(layout);
  auto opened = store.open(path.cString(), size, mode != MC_OPEN_INPUT, keys.size(), layout.view());
  if (opened == IndexStore::Opened::Ready) {
    keyOfReference = 0;
    indicator = Indicator::BeforeFirst;
    cursorIsAtPlace = false;
    writesAscend = true;
    return Success;
  }
  store.close();
  if (opened == IndexStore::Opened::Failed)
    return checked(PermanentError);
  if (opened == IndexStore::Opened::Foreign)
    return failure(AttributeConflict, "it is not a minicob indexed file");
  String why("it has ");
  why += store.storedLayout();
  why += "; the program expects ";
  why += layout.view();
  return failure(AttributeConflict, why.view());
}

Status IndexedFile::flushChanges() {
  store.commit();
  cursorIsAtPlace = false;
  return mode == MC_OPEN_INPUT ? Success : checked(Success);
}

Status IndexedFile::detach() {
  Status status = flushChanges();
  store.close();
  return status;
}

/// Reads the record for the entry just found in the table of the key of reference.
Status IndexedFile::load(char *record, bool forward) {
  std::string_view entry = store.key;
  place.set(entry);
  indicator = Indicator::OnRead;
  cursorIsAtPlace = true;
  if (keyOfReference != 0 && !store.find(0, store.value))
    return checked(failure(PermanentError, "an alternate key has no record"));
  lastPrimeRead.set(store.key);
  recordLength = std::clamp<int64_t>(store.value.size() - serialsSize, 0, declared.maxSize);
  std::memcpy(record, store.value.data() + serialsSize, recordLength);
  if (!keys[keyOfReference].duplicates)
    return Success;

  // Status 02 says that the record which would be read next has the same key.
  entry.remove_suffix(serialSize);
  cursorIsAtPlace = store.move(keyOfReference, forward ? MDB_NEXT : MDB_PREV);
  if (!cursorIsAtPlace)
    return checked(Success);
  bool same = store.key.starts_with(entry);
  store.move(keyOfReference, forward ? MDB_PREV : MDB_NEXT);
  return same ? DuplicateAlternate : Success;
}

Status IndexedFile::readAdjacent(char *record, bool forward) {
  bool found = false;
  if (indicator == Indicator::OnUnread)
    found = store.seek(keyOfReference, place.view(),
                       forward ? MC_START_NOT_LESS : MC_START_NOT_GREATER);
  else if (indicator == Indicator::OnRead && cursorIsAtPlace)
    found = store.move(keyOfReference, forward ? MDB_NEXT : MDB_PREV);
  else if (indicator == Indicator::OnRead)
    found = store.seek(keyOfReference, place.view(), forward ? MC_START_GREATER : MC_START_LESS);
  else if (forward == (indicator == Indicator::BeforeFirst))
    found = store.move(keyOfReference, forward ? MDB_FIRST : MDB_LAST);
  if (found)
    return load(record, forward);
  indicator = forward ? Indicator::AfterLast : Indicator::BeforeFirst;
  return checked(AtEnd);
}

Status IndexedFile::readByKey(char *record, int64_t key) {
  keyOfReference = key;
  if (!store.seek(key, keyOf(key, record).view(), MC_START_EQUAL))
    return checked(NoSuchRecord);
  return load(record, true);
}

Status IndexedFile::position(const char *record, int relation, int64_t key, int64_t length) {
  keyOfReference = key;
  KeyBytes wanted = keyOf(key, record);
  if (length <= 0 || length > keys[key].length)
    length = keys[key].length;
  if (!store.seek(key, wanted.first(length), relation))
    return checked(NoSuchRecord);
  place.set(store.key);
  indicator = Indicator::OnUnread;
  return Success;
}

bool IndexedFile::loadOldValue(std::string_view prime) {
  if (!store.find(0, prime))
    return false;
  oldValue.resize(store.value.size());
  std::memcpy(oldValue.begin(), store.value.data(), store.value.size());
  return true;
}

/// Puts a record in `newValue`, after the room for its serial numbers.
std::string_view IndexedFile::setNewValue(const char *record, int64_t length) {
  newValue.resize(serialsSize + length);
  std::memcpy(&newValue[serialsSize], record, length);
  return {newValue.begin(), static_cast<size_t>(newValue.size())};
}

bool IndexedFile::hasChanged(int64_t key, const char *record) const {
  return keyOf(key, record).view() != keyOf(key, &oldValue[serialsSize]).view();
}

bool IndexedFile::isTaken(int64_t key, const char *record) {
  return !keys[key].duplicates && store.find(key, keyOf(key, record).view());
}

void IndexedFile::newSerial(int64_t key) {
  if (!keys[key].duplicates)
    return;
  uint64_t bigEndian = __builtin_bswap64(store.nextSerial());
  std::memcpy(&newValue[keys[key].serialOffset], &bigEndian, serialSize);
}

/// Enters `newValue` under an alternate key, and returns whether that made a duplicate.
bool IndexedFile::addEntry(int64_t key, std::string_view prime) {
  KeyBytes entry = entryOf(key, newValue.begin());
  return store.put(key, entry.view(), prime, 0) && keys[key].duplicates &&
         store.move(key, MDB_PREV) && store.key.starts_with(entry.first(keys[key].length));
}

void IndexedFile::eraseEntry(int64_t key) {
  if (store.find(key, entryOf(key, oldValue.begin()).view()))
    store.erase(key);
}

Status IndexedFile::finishChange(Status status, int64_t length) {
  constexpr int64_t entryOverhead = 32;
  for (const Key &key : keys)
    length += key.length + keys[0].length + entryOverhead;
  store.noteChange(length);
  return checked(status);
}

Status IndexedFile::add(const char *record, int64_t length, int64_t) {
  if (length < keysEnd)
    return BadRecordLength;
  cursorIsAtPlace = false;
  std::string_view value = setNewValue(record, length);
  for (int64_t key = 1; key < keys.size(); ++key) {
    if (isTaken(key, record))
      return DuplicateKey;
    newSerial(key);
  }
  KeyBytes prime = keyOf(0, record);
  if (!writesAscend || !store.put(0, prime.view(), value, MDB_APPEND)) {
    if (declared.hasSequentialAccess())
      return checked(OutOfSequence);
    writesAscend = false;
    if (!store.put(0, prime.view(), value, MDB_NOOVERWRITE))
      return checked(DuplicateKey);
  }
  Status status = Success;
  for (int64_t key = 1; key < keys.size(); ++key)
    if (addEntry(key, prime.view()))
      status = DuplicateAlternate;
  return finishChange(status, length);
}

Status IndexedFile::replace(const char *record, int64_t length, int64_t) {
  if (length < keysEnd)
    return BadRecordLength;
  KeyBytes prime = keyOf(0, record);
  if (declared.hasSequentialAccess() && prime.view() != lastPrimeRead.view())
    return OutOfSequence;
  cursorIsAtPlace = false;
  if (!loadOldValue(prime.view()))
    return checked(NoSuchRecord);
  for (int64_t key = 1; key < keys.size(); ++key)
    if (hasChanged(key, record) && isTaken(key, record))
      return DuplicateKey;

  std::string_view value = setNewValue(record, length);
  std::memcpy(newValue.begin(), oldValue.begin(), serialsSize);
  Status status = Success;
  for (int64_t key = 1; key < keys.size(); ++key) {
    if (!hasChanged(key, record))
      continue;
    eraseEntry(key);
    newSerial(key);
    if (addEntry(key, prime.view()))
      status = DuplicateAlternate;
  }
  store.put(0, prime.view(), value, MDB_CURRENT);
  return finishChange(status, length);
}

Status IndexedFile::erase(const char *record, int64_t) {
  cursorIsAtPlace = false;
  KeyBytes prime = declared.hasSequentialAccess() ? lastPrimeRead : keyOf(0, record);
  if (!loadOldValue(prime.view()))
    return checked(NoSuchRecord);
  store.erase(0);
  for (int64_t key = 1; key < keys.size(); ++key)
    eraseEntry(key);
  return finishChange(Success, 0);
}

} // namespace
} // namespace minicob::runtime

using namespace minicob::runtime;

mc_file *mc_file_declare_indexed(const char *name, int32_t flags, int64_t min_size,
                                 int64_t max_size) {
  return declareFile<IndexedFile>({name, flags, min_size, max_size}, Organization::Indexed);
}

void mc_file_add_key(mc_file *file, int64_t offset, int64_t length, int32_t duplicates) {
  auto *indexed = static_cast<IndexedFile *>(file);
  if (!indexed->declaredAgain)
    indexed->addKey(duplicates);
  mc_file_add_key_part(file, offset, length);
}

void mc_file_add_key_part(mc_file *file, int64_t offset, int64_t length) {
  auto *indexed = static_cast<IndexedFile *>(file);
  if (!indexed->declaredAgain)
    indexed->addKeyPart({offset, length});
}
