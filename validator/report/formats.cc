#include "validator/report/formats.h"

namespace emflint::report {

std::span<const ReportFormat> ReportFormats() {
  static constexpr ReportFormat kFormats[] = {
      {"text", MakeTextFormatter},
      {"json", [](const TextStyle&) { return MakeJsonFormatter(); }},
  };
  return kFormats;
}

}  // namespace emflint::report
