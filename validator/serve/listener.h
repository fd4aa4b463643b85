#ifndef EMFLINT_VALIDATOR_SERVE_LISTENER_H_
#define EMFLINT_VALIDATOR_SERVE_LISTENER_H_

#include <string>

#include "absl/status/statusor.h"

namespace emflint::serve {

struct Listener {
  int descriptor;
  std::string address;  // with the port that the system chose, when 0 was asked for
};

// `address` is "127.0.0.1:8080", "[::1]:8080" or "localhost:8080".
absl::StatusOr<Listener> Listen(const std::string& address);

}  // namespace emflint::serve

#endif  // EMFLINT_VALIDATOR_SERVE_LISTENER_H_
