#ifndef EMFLINT_VALIDATOR_SANDBOX_NURSERY_H_
#define EMFLINT_VALIDATOR_SANDBOX_NURSERY_H_

#include <sys/types.h>

#include <functional>
#include <memory>
#include <mutex>
#include <optional>

#include "absl/status/statusor.h"
#include "validator/sandbox/channel.h"

namespace emflint::sandbox {

struct Child {
  pid_t id;
  Channel channel;
};

// A process that does nothing but fork. It has one thread and has seen no input, so its children
// are safe to run and inherit no one's data, whatever the main process has done since.
class Nursery {
 public:
  // Call before the process has threads. Each child runs `main` and has no other descriptor.
  static absl::StatusOr<std::unique_ptr<Nursery>> Start(const std::function<void(Channel&)>& main);

  Nursery(pid_t id, Channel channel) : id_(id), channel_(std::move(channel)) {}
  // Ends every child too.
  ~Nursery();

  // From any thread.
  std::optional<Child> Spawn();
  // Kills the child, unless it has ended. Returns its status, as waitpid gives it.
  int Reap(const Child& child);
  bool IsAlive();

 private:
  const pid_t id_;
  std::mutex mutex_;
  Channel channel_;
};

}  // namespace emflint::sandbox

#endif  // EMFLINT_VALIDATOR_SANDBOX_NURSERY_H_
