#ifndef EMFLINT_VALIDATOR_CLI_MAPPING_H_
#define EMFLINT_VALIDATOR_CLI_MAPPING_H_

#include <atomic>
#include <csignal>
#include <cstddef>
#include <memory>

#include "validator/base/bytes.h"

namespace emflint::cli {

// A file mapped into memory, for the thread that mapped it. Should the file shrink, the lost part
// reads as zeros instead of raising a signal.
class Mapping {
 public:
  // Null when the file cannot be mapped. It keeps a descriptor of its own.
  static std::unique_ptr<Mapping> Of(int descriptor, size_t size);

  Mapping(int descriptor, void* start, size_t size);
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping();

  Bytes bytes() const { return {static_cast<const uint8_t*>(start_), size_}; }

  // Whether all that was read came from the file.
  bool IsIntact() const;

 private:
  static void OnBusError(int signal, siginfo_t* info, void* context);

  const int descriptor_;
  void* const start_;
  const size_t size_;
  std::atomic<bool> lost_ = false;
  Mapping* older_;  // of this thread's
};

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_MAPPING_H_
