// What each request means, apart from how HTTP carries it.

#ifndef EMFLINT_VALIDATOR_SERVE_SERVICE_H_
#define EMFLINT_VALIDATOR_SERVE_SERVICE_H_

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "validator/base/buffer.h"
#include "validator/sandbox/sandbox.h"
#include "validator/serve/metrics.h"

namespace emflint::serve {

struct ServiceSettings {
  Options options = {.max_per_rule = kDefaultMaxPerRule};
  uint32_t jobs = 1;    // uploads checked at once
  uint32_t queue = 64;  // more that may be arriving or waiting
  uint64_t max_body = uint64_t{32} << 20;
};

struct Request {
  std::string_view method;
  std::string_view path;
  std::vector<std::pair<std::string, std::string>> query;
  uint64_t declared_size = 0;
  bool encoded = false;  // it has a Content-Encoding
  bool form = false;     // its Content-Type is multipart
};

struct Response {
  int status;
  std::string body;
  const char* content_type = "application/json";
  const char* allow = nullptr;
};

class Service {
 public:
  // One request, from its headers to its answer.
  class Exchange {
   public:
    Exchange(Service& service, const Request& request);
    Exchange(const Exchange&) = delete;
    Exchange& operator=(const Exchange&) = delete;
    ~Exchange();

    // Whether the answer is known, so that the body is not needed.
    bool is_settled() const { return response_.has_value(); }
    void Receive(Bytes part);
    // Waits for its turn, and checks the body.
    Response Finish();

   private:
    std::optional<Response> Begin(const Request& request);
    std::optional<Response> ReadQuery(const Request& request);
    Response Check();
    Response TooLarge() const;

    Service& service_;
    Options options_;
    std::string name_ = "-";
    bool admitted_ = false;
    Buffer body_;
    std::optional<Response> response_;
  };

  // Without a sandbox, uploads are checked in this process.
  Service(ServiceSettings settings, sandbox::Sandbox* sandbox)
      : settings_(std::move(settings)), sandbox_(sandbox) {}

  const ServiceSettings& settings() const { return settings_; }

 private:
  // Held while an upload is checked. Turns go in order of arrival, so none waits without end.
  class Turn;

  const ServiceSettings settings_;
  sandbox::Sandbox* const sandbox_;
  std::mutex mutex_;
  std::condition_variable turn_ended_;
  uint64_t turns_asked_ = 0;
  uint64_t turns_ended_ = 0;
  std::atomic<uint64_t> in_flight_ = 0;
  Metrics metrics_;
};

}  // namespace emflint::serve

#endif  // EMFLINT_VALIDATOR_SERVE_SERVICE_H_
