#include "tests/support/lint.h"

#include <gtest/gtest.h>

#include "absl/strings/str_format.h"
#include "validator/lint/scan.h"

namespace emflint::test {

std::function<void(Bytes)>& InputObserver() {
  static std::function<void(Bytes)> observer;
  return observer;
}

FileReport Lint(Bytes file, const Options& options) {
  if (InputObserver()) InputObserver()(file);
  static Linter linter;
  return std::move(Scan(linter, file, options).front());
}

const Finding* Find(const FileReport& report, std::string_view rule_id) {
  for (const Finding& finding : report.findings) {
    if (finding.rule->id == rule_id) return &finding;
  }
  return nullptr;
}

std::string Summary(const FileReport& report) {
  std::string text;
  for (const Finding& finding : report.findings) {
    absl::StrAppendFormat(&text, "0x%x %s [%s] %s\n", finding.place.offset, finding.place.field,
                          finding.rule->id, finding.message);
  }
  return text;
}

raster::Image Render(Bytes file, const PictureRequest& request) {
  FileReport report = Lint(file, {.picture = request});
  EXPECT_TRUE(report.picture) << Summary(report);
  return report.picture ? std::move(*report.picture) : raster::Image();
}

}  // namespace emflint::test
