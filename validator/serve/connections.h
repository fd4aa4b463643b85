#ifndef EMFLINT_VALIDATOR_SERVE_CONNECTIONS_H_
#define EMFLINT_VALIDATOR_SERVE_CONNECTIONS_H_

#include <chrono>
#include <map>
#include <mutex>

namespace emflint::serve {

// Gives each client a fixed time for each of its turns. The HTTP library times only silence, which
// a client that sends a byte now and then never runs into.
class Connections {
 public:
  enum class Phase {
    kNew,        // its first request's headers are due
    kIdle,       // a later request's are
    kUploading,  // the body is due
    kWaiting,    // for us
    kAnswered,   // it has to read the answer
  };

  explicit Connections(std::chrono::seconds patience) : patience_(patience) {}

  // From any thread.
  void Enter(int socket, Phase phase);
  void Forget(int socket);
  void CutOffSlowClients();
  // Whether a request is under way, or about to be.
  bool AnyAtWork() const;

 private:
  using Clock = std::chrono::steady_clock;
  struct State {
    Phase phase;
    Clock::time_point since;
  };

  const std::chrono::seconds patience_;
  mutable std::mutex mutex_;
  std::map<int, State> states_;
};

}  // namespace emflint::serve

#endif  // EMFLINT_VALIDATOR_SERVE_CONNECTIONS_H_
