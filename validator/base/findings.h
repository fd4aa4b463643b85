#ifndef EMFLINT_VALIDATOR_BASE_FINDINGS_H_
#define EMFLINT_VALIDATOR_BASE_FINDINGS_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "validator/base/evidence.h"
#include "validator/base/rule.h"

namespace emflint {

struct RecordPlace {
  uint64_t index = 0;  // among the records of its own stream, from 0
  uint64_t offset = 0;
  std::string_view type;
  uint64_t size = 0;  // 0 when it is not known
};

// Offsets count from the start of the outermost metafile, also for data nested in it.
struct Place {
  uint64_t offset = 0;  // the field at fault, else its record, else 0
  std::optional<RecordPlace> record;
  std::string field;  // "LogPen.Width.x"; may be empty
  uint64_t size = 0;  // of the field at fault; 0 when there is none
};

struct Finding {
  const Rule* rule;
  Severity severity;
  std::string message;  // UTF-8; may quote the input, so it is escaped where it is shown
  Place place;
  std::string_view spec;
  std::string within;  // which nested metafile; empty for the outermost one
  Evidence evidence;
};

struct Tally {
  const Rule* rule;
  Severity severity;
  uint64_t count = 0;
  uint64_t listed = 0;  // of `count`, how many have a Finding
};

// Counts every finding of one file and keeps those that will be shown.
class Findings {
 public:
  struct Policy {
    std::function<Severity(const Rule&)> severity;
    Severity list_from = Severity::kNote;
    uint64_t max_per_rule = UINT64_MAX;
    uint64_t max_listed = UINT64_MAX;
    bool wants_fields = false;  // in each finding's evidence
  };

  explicit Findings(Policy policy) : policy_(std::move(policy)) {}

  // Counts one occurrence. Returns the finding to fill in, or null when nobody will see it.
  Finding* Add(const Rule& rule);

  const Policy& policy() const { return policy_; }
  bool complete() const { return complete_; }
  const std::vector<Tally>& tallies() const { return tallies_; }
  std::vector<Finding> TakeListed() { return std::move(listed_); }

 private:
  Policy policy_;
  std::vector<Tally> tallies_;
  std::vector<Finding> listed_;
  bool complete_ = true;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_FINDINGS_H_
