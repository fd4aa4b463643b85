#ifndef EMFLINT_VALIDATOR_CONFIG_BASELINE_H_
#define EMFLINT_VALIDATOR_CONFIG_BASELINE_H_

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "validator/base/bytes.h"
#include "validator/lint/file_report.h"
#include "validator/report/finding_kind.h"

namespace emflint::config {

// Findings that are known and let pass. It holds no offset or record number, so it still fits when
// records move. Findings that say that a file was not checked are never in it.
class Baseline {
 public:
  static absl::StatusOr<Baseline> Parse(Bytes file);
  std::string Serialize() const;

  // `path` is the input's, relative to the baseline's folder. `report` has to list all the
  // findings that it can.
  void Add(std::string_view path, const FileReport& report);
  void Subtract(std::string_view path, FileReport& report) const;

  void Merge(const Baseline& other);

  // How many findings it holds.
  uint64_t size() const;

 private:
  using CountsByMessage = std::map<std::string, uint64_t>;
  using FileEntries = std::map<report::FindingKind, CountsByMessage>;

  std::map<std::string, FileEntries> files_;
};

}  // namespace emflint::config

#endif  // EMFLINT_VALIDATOR_CONFIG_BASELINE_H_
