#include "validator/serve/service.h"

#include "absl/strings/str_format.h"
#include "validator/lint/scan.h"
#include "validator/report/escape.h"
#include "validator/report/report.h"

namespace emflint::serve {
namespace {

Response Refuse(int status, std::string_view reason, const char* allow = nullptr) {
  return {.status = status,
          .body = absl::StrFormat("{\"error\": %s}\n", report::JsonString(reason)),
          .allow = allow};
}

}  // namespace

class Service::Turn {
 public:
  explicit Turn(Service& service) : service_(service) {
    std::unique_lock lock(service.mutex_);
    const uint64_t number = service.turns_asked_++;
    service.turn_ended_.wait(
        lock, [&] { return number < service.turns_ended_ + service.settings_.jobs; });
  }
  ~Turn() {
    const std::lock_guard lock(service_.mutex_);
    ++service_.turns_ended_;
    service_.turn_ended_.notify_all();
  }

 private:
  Service& service_;
};

Service::Exchange::Exchange(Service& service, const Request& request)
    : service_(service), options_(service.settings_.options) {
  response_ = Begin(request);
}

Service::Exchange::~Exchange() {
  if (admitted_) --service_.in_flight_;
}

std::optional<Response> Service::Exchange::Begin(const Request& request) {
  sandbox::Sandbox* const sandbox = service_.sandbox_;
  if (request.path == "/healthz" || request.path == "/metrics") {
    if (request.method != "GET" && request.method != "HEAD")
      return Refuse(405, "use GET", "GET, HEAD");
    if (request.path == "/metrics") {
      return Response{200, service_.metrics_.AsText(service_.in_flight_, sandbox != nullptr),
                      "text/plain; version=0.0.4; charset=utf-8"};
    }
    if (sandbox != nullptr && !sandbox->IsHealthy()) return Refuse(503, "no worker can be started");
    return Response{200, "ok\n", "text/plain"};
  }
  if (request.path != "/v1/check")
    return Refuse(404, "the routes are POST /v1/check, GET /healthz and GET /metrics");
  if (request.method != "POST") return Refuse(405, "use POST, with the file as the body", "POST");
  if (request.encoded || request.form)
    return Refuse(415, "send the file itself as the body, not in a form or a content encoding");
  if (std::optional<Response> refusal = ReadQuery(request)) return refusal;
  const ServiceSettings& settings = service_.settings_;
  if (request.declared_size > settings.max_body) return TooLarge();
  // Otherwise a good upload would get a verdict that another replica would not give.
  if (sandbox != nullptr && !sandbox->IsHealthy()) return Refuse(503, "no worker can be started");

  // Counting from here bounds the memory that bodies take.
  admitted_ = ++service_.in_flight_ <= uint64_t{settings.jobs} + settings.queue;
  if (admitted_) return std::nullopt;
  --service_.in_flight_;
  return Refuse(503, "too many uploads are waiting; try again");
}

std::optional<Response> Service::Exchange::ReadQuery(const Request& request) {
  for (const auto& [key, value] : request.query) {
    if (key == "name") {
      if (!value.empty()) name_ = value;
    } else if (key != "profile") {
      return Refuse(400, absl::StrFormat("unknown parameter \"%s\"; use profile or name", key));
    } else if (const std::optional<Profile> profile = ProfileNamed(value)) {
      options_.profile = *profile;
    } else if (!value.empty()) {
      return Refuse(400,
                    absl::StrFormat("profile is default, strict or upload, not \"%s\"", value));
    }
  }
  return std::nullopt;
}

void Service::Exchange::Receive(Bytes part) {
  if (response_) return;
  if (body_.size() + part.size() <= service_.settings_.max_body) return body_.Append(part);
  response_ = TooLarge();
  body_ = {};
}

Response Service::Exchange::Finish() {
  Response response = response_ ? *response_ : Check();
  body_ = {};
  if (std::exchange(admitted_, false)) --service_.in_flight_;
  service_.metrics_.CountResponse(response.status);
  return response;
}

Response Service::Exchange::Check() {
  const auto start = std::chrono::steady_clock::now();
  const Turn turn(service_);
  Linter linter(Linter::Fonts::kNone);
  const std::vector<FileReport> reports = service_.sandbox_ != nullptr
                                              ? service_.sandbox_->Scan(body_.bytes(), options_)
                                              : Scan(linter, body_.bytes(), options_);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  service_.metrics_.CountCheck(reports.front(), body_.size(), taken.count());
  return {200, report::WholeReport(*report::MakeJsonFormatter(), name_, reports)};
}

Response Service::Exchange::TooLarge() const {
  return Refuse(413, absl::StrFormat("the body is over %d bytes", service_.settings_.max_body));
}

}  // namespace emflint::serve
