#include "validator/lint/scan.h"

namespace emflint {

std::vector<FileReport> Scan(Linter& linter, Bytes input, const Options& options) {
  std::vector<FileReport> reports;
  reports.push_back(linter.Check(input, options));
  return reports;
}

void SettleContainers(std::vector<FileReport>& /*reports*/) {}

}  // namespace emflint
