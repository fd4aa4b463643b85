#include "validator/report/formats.h"

namespace emflint::report {

std::span<const ReportFormat> ReportFormats() {
  static constexpr ReportFormat kFormats[] = {
      {"text", MakeTextFormatter},
      {"json", [](const TextStyle&) { return MakeJsonFormatter(); }},
      {"sarif", [](const TextStyle&) { return MakeSarifFormatter(); }},
      {"junit", [](const TextStyle&) { return MakeJUnitFormatter(); }},
      {"github", MakeGitHubFormatter},
      {"html", [](const TextStyle&) { return MakeHtmlFormatter(); }},
  };
  return kFormats;
}

}  // namespace emflint::report
