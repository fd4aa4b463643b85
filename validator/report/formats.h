// The formats of the report of `check`, by name.
#ifndef EMFLINT_VALIDATOR_REPORT_FORMATS_H_
#define EMFLINT_VALIDATOR_REPORT_FORMATS_H_

#include <memory>
#include <span>
#include <string_view>

#include "validator/report/report.h"

namespace emflint::report {

struct ReportFormat {
  std::string_view name;
  std::unique_ptr<Formatter> (*make)(const TextStyle& style);
};

// The first is the default.
std::span<const ReportFormat> ReportFormats();

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_FORMATS_H_
