// Words for the unsuccessful statuses.
#include "runtime/files/status.h"

namespace minicob::runtime {

const char *describe(Status status) {
  switch (status) {
  case AtEnd: return "end of file";
  case RelativeKeyTooLong: return "the record's number does not fit the RELATIVE KEY";
  case OutOfSequence: return "the key is out of sequence";
  case DuplicateKey: return "a record with this key already exists";
  case NoSuchRecord: return "no record has this key";
  case KeyOutOfBounds: return "the key is out of range";
  case BadName: return "the file name is not valid";
  case DiskFull: return "no room to write";
  case NoSuchFile: return "the file does not exist";
  case ModeNotAllowed: return "the file cannot be opened in this mode";
  case ClosedWithLock: return "the file was closed WITH LOCK";
  case AttributeConflict: return "the file does not match its description";
  case AlreadyOpen: return "the file is already open";
  case NotOpen: return "the file is not open";
  case NoPriorRead: return "a successful READ must come first";
  case BadRecordLength: return "the record's length is not allowed";
  case NoNextRecord: return "there is no next record after a failed READ or START";
  case NotOpenToRead: return "the file is not open for reading";
  case NotOpenToWrite: return "the file is not open for writing";
  case NotOpenToUpdate: return "the file is not open I-O";
  case BadLinage: return "the LINAGE values are not valid";
  case InUse: return "another program is using the file";
  case NotSupported: return "not supported for this file";
  case Success:
  case DuplicateAlternate:
  case LengthMismatch:
  case OptionalAbsent:
  case NotAReel:
  case PermanentError: break;
  }
  return "input-output error";
}

} // namespace minicob::runtime
