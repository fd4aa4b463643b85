#include "validator/serve/metrics.h"

#include "absl/strings/str_format.h"
#include "rules/safety/input.h"

namespace emflint::serve {

void Metrics::CountResponse(int status) {
  const std::lock_guard lock(mutex_);
  ++responses_[status];
}

void Metrics::CountCheck(const FileReport& report, uint64_t bytes, double seconds) {
  const std::lock_guard lock(mutex_);
  ++(report.passed() ? passed_ : failed_);
  for (const Tally& tally : report.tallies)
    stopped_workers_ += tally.rule == &safety_rules::kWorkerStopped ? 1 : 0;
  bytes_ += bytes;
  seconds_ += seconds;
  for (size_t i = 0; i < std::size(kBuckets); ++i)
    within_bucket_[i] += seconds <= kBuckets[i] ? 1 : 0;
}

std::string Metrics::AsText(uint64_t in_flight, bool sandboxed) const {
  std::string text;
  std::string_view name;
  const auto start = [&](std::string_view metric, std::string_view type, std::string_view help) {
    name = metric;
    absl::StrAppendFormat(&text, "# HELP %s %s\n# TYPE %s %s\n", name, help, name, type);
  };
  const auto add = [&](std::string_view suffix, uint64_t value) {
    absl::StrAppendFormat(&text, "%s%s %d\n", name, suffix, value);
  };
  const std::lock_guard lock(mutex_);
  start("emflint_http_responses_total", "counter", "Responses, by status.");
  for (const auto& [status, count] : responses_)
    add(absl::StrFormat("{code=\"%d\"}", status), count);
  start("emflint_checks_total", "counter", "Uploads checked, by verdict.");
  add("{verdict=\"pass\"}", passed_);
  add("{verdict=\"fail\"}", failed_);
  start("emflint_checked_bytes_total", "counter", "Bytes in those uploads.");
  add("", bytes_);
  start("emflint_stopped_workers_total", "counter", "Uploads whose worker died or overran.");
  add("", stopped_workers_);
  start("emflint_uploads_in_flight", "gauge", "Uploads being received, waiting or being checked.");
  add("", in_flight);
  start("emflint_sandbox", "gauge", "1 when uploads are checked in the sandbox.");
  add("", sandboxed ? 1 : 0);
  start("emflint_check_seconds", "histogram", "Time from the end of an upload to its report.");
  for (size_t i = 0; i < std::size(kBuckets); ++i)
    add(absl::StrFormat("_bucket{le=\"%g\"}", kBuckets[i]), within_bucket_[i]);
  add("_bucket{le=\"+Inf\"}", passed_ + failed_);
  absl::StrAppendFormat(&text, "%s_sum %.6f\n", name, seconds_);
  add("_count", passed_ + failed_);
  return text;
}

}  // namespace emflint::serve
