#ifndef EMFLINT_VALIDATOR_LINT_FILE_REPORT_H_
#define EMFLINT_VALIDATOR_LINT_FILE_REPORT_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "validator/base/findings.h"
#include "validator/format/sniff.h"
#include "validator/lint/options.h"
#include "validator/raster/image.h"

namespace emflint {

// The result for one metafile or container.
struct FileReport {
  // Empties `findings` into a report.
  static FileReport Of(Format format, Findings& findings, const Options& options);

  // Whether nothing is as severe as `fail_on`. A file that is not complete always has an error.
  bool passed() const;

  // Takes out every finding of `rule`, listed or not.
  void Remove(const Rule& rule);
  // Adds an error about the whole file, of a rule that has none yet.
  void AddError(const Rule& rule, std::string message);
  // Lists at most so many findings of each rule. The rest stay counted.
  void Trim(uint64_t max_per_rule, Severity list_from);

  Format format = Format::kUnknown;
  bool complete = true;
  std::vector<Finding> findings;         // by offset
  std::vector<Tally> tallies;            // by rule id; leaves out rules that are off
  uint64_t work = 0;                     // steps spent
  std::optional<raster::Image> picture;  // when asked for, and the header allows one
  std::string member;  // "!word/media/image1.emf", to follow the input's path; empty for the input
  uint32_t depth = 0;  // how many containers enclose it
  Severity fail_on = Severity::kError;
  uint64_t baselined = 0;  // findings that a baseline took out
  std::optional<Preview> preview;
  std::shared_ptr<const void> storage;  // behind the findings' views, unless those are of literals
};

// Collects findings as `options` ask, and lists at most `max_listed`.
Findings::Policy PolicyOf(const Options& options, uint64_t max_listed);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_FILE_REPORT_H_
