#ifndef EMFLINT_VALIDATOR_SERVE_SERVER_H_
#define EMFLINT_VALIDATOR_SERVE_SERVER_H_

#include <chrono>
#include <functional>
#include <string>

#include "absl/status/status.h"
#include "validator/serve/service.h"

namespace emflint::serve {

// Carries HTTP requests to `service` until SIGTERM or SIGINT, then finishes those in flight. A
// client has `patience` for its headers, for its body and for reading the answer. `started` is
// told the address once connections are taken.
absl::Status Serve(const std::string& address, std::chrono::seconds patience, Service& service,
                   const std::function<void(const std::string&)>& started);

}  // namespace emflint::serve

#endif  // EMFLINT_VALIDATOR_SERVE_SERVER_H_
