// Relative files, in GnuCOBOL's format: record n lives in the nth of a row of equal slots. A slot
// is the record's length in eight native bytes, zero if there is no record, and then the record
// area.
#include "runtime/files/buffered_file.h"
#include "runtime/files/file.h"
#include "runtime/files/torn_tail.h"

#include <cstring>
#include <tuple>
#include <unistd.h>

namespace minicob::runtime {
namespace {

class RelativeFile final : public File {
public:
  RelativeFile(const Declaration &declared, int keyDigits)
      : File(declared, Organization::Relative), slotSize(headerSize + declared.maxSize),
        lastPossible(INT64_MAX / slotSize - 1), lastThatFitsKey(lastPossible) {
    if (keyDigits > 0 && keyDigits <= 18) {
      int64_t nines = 0;
      for (; keyDigits > 0; --keyDigits)
        nines = nines * 10 + 9;
      lastThatFitsKey = std::min(nines, lastPossible);
    }
  }
  void destroy() override { this->~RelativeFile(); }

private:
  static constexpr int64_t headerSize = sizeof(int64_t);

  static std::string_view headerFor(const int64_t &length) {
    return {reinterpret_cast<const char *>(&length), headerSize};
  }
  int64_t offsetOf(int64_t number) const { return (number - 1) * slotSize; }
  int64_t slotCount() { return (bytes.size() + slotSize - 1) / slotSize; }
  bool isInFile(int64_t number) {
    return number >= 1 && number <= lastPossible && offsetOf(number) < bytes.size();
  }
  Status checked(Status status) { return bytes.error() ? statusOf(bytes.error()) : status; }

  /// The length of a record, or 0 if it does not exist.
  int64_t lengthOf(int64_t number) {
    if (!isInFile(number))
      return 0;
    std::string_view slot = bytes.peek(offsetOf(number), slotSize);
    int64_t length = 0;
    if (slot.size() >= headerSize)
      std::memcpy(&length, slot.data(), headerSize);
    return length;
  }

  /// The first record at or beyond `number` in one direction, or 0.
  int64_t search(int64_t number, bool forward) {
    number = forward ? std::max<int64_t>(number, 1) : std::min(number, slotCount());
    for (; isInFile(number) && !bytes.error(); number += forward ? 1 : -1)
      if (lengthOf(number) != 0)
        return number;
    return 0;
  }

  Status load(char *record, int64_t number) {
    int64_t length = lengthOf(number);
    if (length == 0)
      return checked(NoSuchRecord);
    std::string_view slot = bytes.peek(offsetOf(number), slotSize);
    int64_t present = std::min<int64_t>(slot.size(), slotSize) - headerSize;
    std::memcpy(record, slot.data() + headerSize, present);
    recordLength = std::clamp<int64_t>(length, 0, present);
    relativeKey = current = number;
    currentIsUnread = false;
    return checked(recordLength == length ? Success : LengthMismatch);
  }

  Status store(const char *record, int64_t length, int64_t number) {
    if (length == 0)
      return BadRecordLength;
    bytes.place(offsetOf(number), headerFor(length), {record, record + declared.maxSize});
    return checked(Success);
  }

  /// What there is of the last slot's header.
  std::string_view lastHeader() {
    return bytes.peek(offsetOf(slotCount()), headerSize).substr(0, headerSize);
  }

  /// Where the file should end, if it seems to end before its last record does; otherwise its size.
  int64_t endOfWholeRecords() {
    int64_t last = slotCount(), length = 0;
    if (last == 0)
      return 0;
    std::ranges::copy(lastHeader(), reinterpret_cast<char *>(&length));
    bool isShort = length >= 0 && length <= declared.maxSize &&
                   bytes.size() - offsetOf(last) < headerSize + length;
    return isShort ? offsetOf(last) : bytes.size();
  }

  /// A later slot would fill the rest of a torn record with zeros, and it would pass for whole. But
  /// a sound file with slots of another size may seem torn too, so the other slots must bear it
  /// out.
  Status repairLastSlot() {
    constexpr int64_t slotsToCheck = 1000;
    int64_t end = endOfWholeRecords(), last = slotCount();
    // Zeros can only become an empty slot.
    if (end == bytes.size() || lastHeader().find_first_not_of('\0') == std::string_view::npos)
      return checked(Success);
    bool hasFullRecord = false;
    for (int64_t number = 1; number < last; number = std::max(number + 1, last - slotsToCheck)) {
      int64_t length = lengthOf(number);
      // A length that no record can have means that the program's slots are not the file's.
      if (length < 0 || length > declared.maxSize)
        return checked(Success);
      hasFullRecord = hasFullRecord || length == declared.maxSize;
    }
    bool isLikeTheOthers = hasFullRecord && headerFor(declared.maxSize).starts_with(lastHeader());
    if (bytes.error())
      return statusOf(bytes.error());
    if (!isLikeTheOthers && !isPageEdge(bytes.size()))
      return failure(AttributeConflict, "its records have another size, or its end is missing");
    Status status = statusOf(setTornTailAside(*shared, descriptor, end));
    bytes.invalidate();
    return status;
  }

  void attachWindow() {
    bytes.attach(descriptor, BufferedFile::Kind::Seekable,
                 std::max(BufferedFile::usualWindow, slotSize),
                 isOnDisk() ? &shared->windows : nullptr);
  }

  Status attach() override {
    attachWindow();
    Status status = mode == MC_OPEN_INPUT ? Success : repairLastSlot();
    sizeAtOpen = bytes.size();
    status = checked(status);
    current = mode == MC_OPEN_EXTEND ? search(slotCount(), false) : 0;
    currentIsUnread = false;
    if (status != Success)
      bytes.detach();
    return status;
  }

  Status detach() override {
    Status status = saveChanges(Reach::System);
    if (status != Success && isOnDisk()) {
      // A write failed part-way. The program is told, so the piece need not be kept.
      attachWindow();
      if (int64_t end = endOfWholeRecords(); end >= sizeAtOpen && end < bytes.size())
        std::ignore = ftruncate(descriptor, end);
    }
    bytes.detach();
    return status;
  }

  Status saveChanges(Reach reach) override { return saveWindow(bytes, reach); }

  bool rescueChanges() override {
    bytes.flush();
    return !bytes.error();
  }

  Status readAdjacent(char *record, bool forward) override {
    int64_t step = currentIsUnread ? 0 : 1;
    int64_t number = search(forward ? current + step : current - step, forward);
    if (number == 0) {
      current = forward ? slotCount() + 1 : 0;
      currentIsUnread = false;
      return checked(AtEnd);
    }
    return number > lastThatFitsKey ? RelativeKeyTooLong : load(record, number);
  }

  Status readByKey(char *record, int64_t number) override { return load(record, number); }

  Status position(const char *, int relation, int64_t number, int64_t) override {
    number = std::clamp<int64_t>(number, -1, lastPossible);
    switch (static_cast<mc_start_relation>(relation)) {
    case MC_START_EQUAL: number = lengthOf(number) != 0 ? number : 0; break;
    case MC_START_GREATER: number = search(number + 1, true); break;
    case MC_START_NOT_LESS: number = search(number, true); break;
    case MC_START_LESS: number = search(number - 1, false); break;
    case MC_START_NOT_GREATER: number = search(number, false); break;
    case MC_START_FIRST: number = search(1, true); break;
    case MC_START_LAST: number = search(slotCount(), false); break;
    }
    if (number == 0)
      return checked(NoSuchRecord);
    relativeKey = current = number;
    currentIsUnread = true;
    return Success;
  }

  Status add(const char *record, int64_t length, int64_t number) override {
    bool inOrder = declared.hasSequentialAccess();
    if (inOrder)
      // Another connector may have added records since.
      for (number = current + 1; lengthOf(number) != 0;)
        current = number++;
    if (number < 1 || number > (inOrder ? lastThatFitsKey : lastPossible))
      return KeyOutOfBounds;
    if (lengthOf(number) != 0)
      return DuplicateKey;
    Status status = store(record, length, number);
    if (status == Success) {
      relativeKey = number;
      current += inOrder;
    }
    return status;
  }

  Status replace(const char *record, int64_t length, int64_t number) override {
    if (declared.hasSequentialAccess())
      number = current;
    return lengthOf(number) != 0 ? store(record, length, number) : checked(NoSuchRecord);
  }

  Status erase(const char *, int64_t number) override {
    if (declared.hasSequentialAccess())
      number = current;
    if (lengthOf(number) == 0)
      return checked(NoSuchRecord);
    constexpr int64_t none = 0;
    bytes.place(offsetOf(number), headerFor(none), {});
    return checked(Success);
  }

  const int64_t slotSize;
  const int64_t lastPossible;
  int64_t lastThatFitsKey;
  BufferedFile bytes;
  int64_t sizeAtOpen = 0;
  int64_t current = 0;          ///< The file position indicator.
  bool currentIsUnread = false; ///< START found it, so the next READ gives that very record.
};

} // namespace
} // namespace minicob::runtime

using namespace minicob::runtime;

mc_file *mc_file_declare_relative(const char *name, int32_t flags, int64_t min_size,
                                  int64_t max_size, int32_t key_digits) {
  return declareFile<RelativeFile>({name, flags, min_size, max_size}, Organization::Relative,
                                   key_digits);
}
