// A metafile as records that can be dropped, added and moved, for `reduce` and the mutator.
#ifndef EMFLINT_VALIDATOR_FORMAT_RECORD_LIST_H_
#define EMFLINT_VALIDATOR_FORMAT_RECORD_LIST_H_

#include <cstdint>
#include <vector>

#include "validator/base/bytes.h"
#include "validator/format/sniff.h"

namespace emflint {

class RecordList {
 public:
  using Record = std::vector<uint8_t>;

  // An EMF+ comment becomes one comment for each of its records, so that those can move too.
  explicit RecordList(Bytes metafile);

  Format format() const { return format_; }

  // What lies between the headers and the closing record, or where the framing was lost.
  std::vector<Record>& records() { return records_; }

  // With `repair`, the header's size and count change by as much as the records did, so they stay
  // as right or as wrong as they were.
  std::vector<uint8_t> Join(bool repair = true) const;

 private:
  void SplitEmf(Bytes metafile);
  void SplitWmf(Bytes metafile);
  void SplitSpool(Bytes metafile);

  Format format_;
  Record head_;
  std::vector<Record> records_;
  Record tail_;
  uint64_t original_size_;
  uint64_t original_count_ = 0;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_RECORD_LIST_H_
