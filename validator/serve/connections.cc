#include "validator/serve/connections.h"

#include <sys/socket.h>

#include <algorithm>
#include <string_view>

namespace emflint::serve {

void Connections::Enter(int socket, Phase phase) {
  const std::lock_guard lock(mutex_);
  states_[socket] = {phase, Clock::now()};
}

void Connections::Forget(int socket) {
  const std::lock_guard lock(mutex_);
  states_.erase(socket);
}

void Connections::CutOffSlowClients() {
  // The library cannot answer in the middle of a body.
  constexpr std::string_view kTooSlow =
      "HTTP/1.1 408 Request Timeout\r\nConnection: close\r\nContent-Length: 0\r\n\r\n";
  const std::lock_guard lock(mutex_);
  for (auto& [socket, state] : states_) {
    if (state.phase == Phase::kWaiting || Clock::now() - state.since < patience_) continue;
    if (state.phase == Phase::kUploading)
      send(socket, kTooSlow.data(), kTooSlow.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
    shutdown(socket, SHUT_RDWR);
    state = {Phase::kIdle, Clock::now()};
  }
}

bool Connections::AnyAtWork() const {
  constexpr std::chrono::seconds kTimeToSpeak(1);
  const std::lock_guard lock(mutex_);
  return std::any_of(states_.begin(), states_.end(), [&](const auto& each) {
    const State& state = each.second;
    return state.phase == Phase::kNew ? Clock::now() - state.since < kTimeToSpeak
                                      : state.phase != Phase::kIdle;
  });
}

}  // namespace emflint::serve
