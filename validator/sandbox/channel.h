#ifndef EMFLINT_VALIDATOR_SANDBOX_CHANNEL_H_
#define EMFLINT_VALIDATOR_SANDBOX_CHANNEL_H_

#include <chrono>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>

#include "validator/base/buffer.h"

namespace emflint::sandbox {

// One end of a local socket, carrying messages that start with their length.
class Channel {
 public:
  using Clock = std::chrono::steady_clock;

  explicit Channel(int descriptor = -1) : descriptor_(descriptor) {}
  Channel(Channel&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}
  Channel& operator=(Channel&& other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    return *this;
  }
  ~Channel();

  // Without one, calls wait for as long as it takes.
  void SetDeadline(Clock::time_point deadline) { deadline_ = deadline; }
  bool overran() const { return deadline_ && Clock::now() >= *deadline_; }

  // Both are false when the other end is gone or the deadline has passed.
  [[nodiscard]] bool Send(Bytes message);
  // Replaces `message`. Also false for one of over `most` bytes.
  [[nodiscard]] bool Receive(uint64_t most, Buffer& message);

  // Whether the other end is there, and has sent nothing.
  bool IsQuiet() const;

  int descriptor() const { return descriptor_; }

 private:
  bool ReceiveAll(std::span<uint8_t> bytes);
  // After a call that failed: whether to try it again.
  bool AwaitRetry(short events);

  int descriptor_;
  std::optional<Clock::time_point> deadline_;
};

}  // namespace emflint::sandbox

#endif  // EMFLINT_VALIDATOR_SANDBOX_CHANNEL_H_
