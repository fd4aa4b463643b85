#ifndef EMFLINT_VALIDATOR_LINT_LINTER_H_
#define EMFLINT_VALIDATOR_LINT_LINTER_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "validator/base/bytes.h"
#include "validator/base/findings.h"
#include "validator/format/sniff.h"
#include "validator/lint/options.h"
#include "validator/raster/font/font_library.h"
#include "validator/raster/image.h"

namespace emflint {

struct FileReport {
  // Whether nothing is as severe as `fail_on`. A file that is not complete always has an error.
  bool passed() const;

  Format format = Format::kUnknown;
  bool complete = true;
  std::vector<Finding> findings;         // by offset
  std::vector<Tally> tallies;            // by rule id; leaves out rules that are off
  uint64_t work = 0;                     // steps spent
  std::optional<raster::Image> picture;  // when asked for, and the header allows one
  std::string member;  // "!word/media/image1.emf", to follow the input's path; empty for the input
  Severity fail_on = Severity::kError;
  uint64_t baselined = 0;  // findings that a baseline took out
  std::optional<Preview> preview;
};

// Runs inputs through the decoder, the rules and replay. It keeps caches, so use one per thread.
class Linter {
 public:
  FileReport Check(Bytes input, const Options& options);

 private:
  std::unique_ptr<raster::FontLibrary> fonts_ = std::make_unique<raster::FontLibrary>();
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_LINTER_H_
