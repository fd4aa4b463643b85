// The file that `fix` is working on, and the steps that change it.

#ifndef EMFLINT_VALIDATOR_FIX_DRAFT_H_
#define EMFLINT_VALIDATOR_FIX_DRAFT_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_format.h"
#include "validator/fix/fix.h"
#include "validator/format/emf/records.h"
#include "validator/lint/file_report.h"

namespace emflint::fix {

struct DraftRecord {
  void Resize(uint64_t size) {
    bytes.resize(size);
    Store(bytes, emf::kFraming.size_offset, static_cast<uint32_t>(size));
  }
  emf::Frame frame() const { return {type, 0, offset, bytes}; }

  emf::RecordType type;
  uint64_t offset;             // in the input
  std::vector<uint8_t> bytes;  // empty once it is dropped
};

struct Draft {
  template <typename... Args>
  void Note(const DraftRecord& record, const absl::FormatSpec<Args...>& format,
            const Args&... args) {
    changes.push_back({record.offset, InfoOf(record.type).name, absl::StrFormat(format, args...)});
  }

  // Whether checking found that rule, where a record alone does not show the fault.
  bool Has(std::string_view rule_id) const;

  std::vector<DraftRecord> records;  // from EMR_HEADER to EMR_EOF
  Bytes trailer;
  std::vector<Change> changes;
  std::vector<Tally> found;
};

// Fills the draft, padding misaligned records and adding an EMR_EOF that alone is missing. False
// when the records cannot be followed.
[[nodiscard]] bool SplitRecords(Bytes input, Draft& draft);

// Drops escapes, private comments, opaque payloads and slack.
void Strip(Draft& draft, Budget& budget);

// Sizes, terminators and reserved fields, record by record.
void MendRecords(Draft& draft, Budget& budget);

// Groups, and the header's totals. Call it last.
void MendStructure(Draft& draft, Budget& budget);

std::vector<uint8_t> Join(const Draft& draft);

}  // namespace emflint::fix

#endif  // EMFLINT_VALIDATOR_FIX_DRAFT_H_
