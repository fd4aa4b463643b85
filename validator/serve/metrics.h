#ifndef EMFLINT_VALIDATOR_SERVE_METRICS_H_
#define EMFLINT_VALIDATOR_SERVE_METRICS_H_

#include <cstdint>
#include <map>
#include <mutex>
#include <string>

#include "validator/lint/file_report.h"

namespace emflint::serve {

// Counts for Prometheus. No label takes its value from a request.
class Metrics {
 public:
  // From any thread.
  void CountResponse(int status);
  void CountCheck(const FileReport& report, uint64_t bytes, double seconds);
  std::string AsText(uint64_t in_flight, bool sandboxed) const;

 private:
  static constexpr double kBuckets[] = {0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1,
                                        0.25,  0.5,    1,     2.5,  5,     10};

  mutable std::mutex mutex_;
  std::map<int, uint64_t> responses_;
  uint64_t passed_ = 0;
  uint64_t failed_ = 0;
  uint64_t stopped_workers_ = 0;
  uint64_t bytes_ = 0;
  double seconds_ = 0;
  uint64_t within_bucket_[std::size(kBuckets)] = {};
};

}  // namespace emflint::serve

#endif  // EMFLINT_VALIDATOR_SERVE_METRICS_H_
