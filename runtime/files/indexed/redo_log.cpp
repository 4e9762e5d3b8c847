// The log's bytes: batches, each a BatchHeader and then changes, each a ChangeHeader, a key and a
// value.
#include "runtime/files/indexed/redo_log.h"

#include "runtime/support/descriptors.h"

#include <cstring>
#include <unistd.h>

namespace minicob::runtime {
namespace {

struct BatchHeader {
  uint64_t checksum; ///< Of everything after it.
  uint64_t commit, serial;
  int64_t size;
};

struct ChangeHeader {
  uint16_t table, keySize;
  uint32_t valueSize;
};

// Past these a commit is cheap beside the work that it saves. The first also bounds what a program
// that never says UNLOCK spends on the log.
constexpr int64_t largestBatch = 256 << 10;
constexpr int64_t largestLog = 16 << 20;

} // namespace

void RedoLog::start(int newDescriptor, int64_t newOffset, uint64_t newCommit) {
  descriptor = newDescriptor;
  offset = newOffset;
  limit = offset + largestLog;
  commit = newCommit;
  isComplete = true;
  batch.resize(sizeof(BatchHeader));
}

void RedoLog::remember(const Change &change) {
  int64_t at = batch.size(), size = sizeof(ChangeHeader) + change.key.size() + change.value.size();
  isComplete = at + size <= largestBatch;
  if (!isComplete)
    return;
  batch.resize(at + size);
  ChangeHeader header{static_cast<uint16_t>(change.table), static_cast<uint16_t>(change.key.size()),
                      static_cast<uint32_t>(change.value.size())};
  std::memcpy(&batch[at], &header, sizeof header);
  std::ranges::copy(change.value, std::ranges::copy(change.key, &batch[at + sizeof header]).out);
}

/// The FNV-1a hash.
uint64_t RedoLog::checksum() const {
  uint64_t hash = 0xCBF29CE484222325;
  for (int64_t i = sizeof(BatchHeader::checksum); i < batch.size(); ++i)
    hash = (hash ^ static_cast<unsigned char>(batch[i])) * 0x100000001B3;
  return hash;
}

bool RedoLog::write(uint64_t serial) {
  if (!isComplete || offset + batch.size() > limit)
    return false;
  if (batch.size() == sizeof(BatchHeader))
    return true;
  auto *header = new (batch.begin()) BatchHeader{0, commit, serial, batch.size()};
  header->checksum = checksum();
  isComplete = writeAt(descriptor, batch.begin(), batch.size(), offset) == 0;
  offset += batch.size();
  batch.resize(sizeof(BatchHeader));
  return isComplete;
}

bool RedoLog::readBatch(uint64_t &serial) {
  BatchHeader header{};
  taken = sizeof header;
  if (pread(descriptor, &header, sizeof header, offset) != taken || header.commit != commit ||
      header.size < taken || header.size > largestBatch)
    return false;
  batch.resize(header.size);
  if (pread(descriptor, batch.begin(), header.size, offset) != header.size ||
      checksum() != header.checksum)
    return false;
  offset += header.size;
  serial = header.serial;
  return true;
}

bool RedoLog::next(Change &change) {
  if (taken >= batch.size())
    return false;
  ChangeHeader header{};
  std::memcpy(&header, &batch[taken], sizeof header);
  const char *key = &batch[taken + sizeof header];
  change = {header.table, {key, header.keySize}, {key + header.keySize, header.valueSize}};
  taken += sizeof header + header.keySize + header.valueSize;
  return true;
}

} // namespace minicob::runtime
