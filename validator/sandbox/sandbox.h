// Scans untrusted bytes in confined worker processes.

#ifndef EMFLINT_VALIDATOR_SANDBOX_SANDBOX_H_
#define EMFLINT_VALIDATOR_SANDBOX_SANDBOX_H_

#include <chrono>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/lint/file_report.h"
#include "validator/sandbox/nursery.h"

namespace emflint::sandbox {

struct Settings {
  // Bounds that no input within `limits` comes near.
  static Settings For(const Limits& limits);

  std::chrono::milliseconds time;  // for one input
  uint64_t memory;                 // of address space, for one worker
  // A fresh worker for each input costs a millisecond or two, and keeps one input from seeing or
  // swaying the next.
  bool reuse_workers = true;
  // What a worker does with an input.
  std::function<std::vector<FileReport>(Bytes, const Options&)> scan;
};

class Sandbox {
 public:
  // Call before the process has threads. The error says why this system has no sandbox.
  static absl::StatusOr<std::unique_ptr<Sandbox>> Start(const Settings& settings);

  Sandbox(Settings settings, std::unique_ptr<Nursery> nursery)
      : settings_(std::move(settings)), nursery_(std::move(nursery)) {}

  // As emflint::Scan, from any thread. A worker that dies or overruns fails this one input.
  std::vector<FileReport> Scan(Bytes input, const Options& options);

  // Whether new workers can still be had.
  bool IsHealthy() { return nursery_->IsAlive(); }

 private:
  absl::StatusOr<Child> TakeWorker();
  void ReturnWorker(Child worker);

  const Settings settings_;
  const std::unique_ptr<Nursery> nursery_;
  std::mutex mutex_;
  std::vector<Child> idle_;
};

}  // namespace emflint::sandbox

#endif  // EMFLINT_VALIDATOR_SANDBOX_SANDBOX_H_
