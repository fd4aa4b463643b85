#ifndef EMFLINT_VALIDATOR_CONFIG_BASELINE_H_
#define EMFLINT_VALIDATOR_CONFIG_BASELINE_H_

#include <cstdint>
#include <filesystem>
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
  // Returns how many of the file's known findings did not occur.
  uint64_t Subtract(std::string_view path, FileReport& report) const;

  void Merge(const Baseline& other);

  // How many findings it holds.
  uint64_t size() const;
  // How many of them are of files that are gone from `folder`.
  uint64_t CountOrphans(const std::filesystem::path& folder) const;

 private:
  using CountsByMessage = std::map<std::string, uint64_t>;
  using FileEntries = std::map<report::FindingKind, CountsByMessage>;

  static uint64_t CountIn(const FileEntries& entries);

  std::map<std::string, FileEntries> files_;
};

}  // namespace emflint::config

#endif  // EMFLINT_VALIDATOR_CONFIG_BASELINE_H_
