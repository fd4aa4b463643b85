#ifndef EMFLINT_VALIDATOR_LINT_LINTER_H_
#define EMFLINT_VALIDATOR_LINT_LINTER_H_

#include <cstdint>
#include <memory>

#include "validator/base/budget.h"
#include "validator/base/bytes.h"
#include "validator/lint/file_report.h"
#include "validator/lint/options.h"
#include "validator/lint/run.h"
#include "validator/raster/font/font_library.h"

namespace emflint {

// What all the metafiles of one input draw on together.
struct Allowance {
  explicit Allowance(const Limits& limits)
      : checking(limits), previews(limits), findings(limits.findings) {}

  Budget checking;
  Budget previews;    // apart, so that the format of a report cannot change a verdict
  uint64_t findings;  // that may still be listed
};

// Runs metafiles through the decoder, the rules and replay. It keeps caches, so use one per thread.
class Linter {
 public:
  // Without fonts, no file is ever opened, and pictures lack their text.
  enum class Fonts { kInstalled, kNone };
  explicit Linter(Fonts fonts = Fonts::kInstalled) : uses_fonts_(fonts == Fonts::kInstalled) {}

  FileReport Check(Bytes input, const Options& options);
  FileReport Check(Bytes input, const Options& options, Allowance& allowance);

 private:
  FileReport RunPasses(Bytes input, Run& run, Budget& budget, uint64_t max_listed);
  void AddPreview(Bytes input, Budget& budget, FileReport& report);

  bool uses_fonts_;
  std::unique_ptr<raster::FontLibrary> fonts_;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_LINTER_H_
