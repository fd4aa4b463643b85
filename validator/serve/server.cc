#include "validator/serve/server.h"

#include <unistd.h>

#include <csignal>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "validator/serve/connections.h"
#include "validator/serve/http_library.h"
#include "validator/serve/listener.h"

namespace emflint::serve {
namespace {

using Phase = Connections::Phase;

// The library's callbacks, each of which runs on its connection's own thread.
class Server {
 public:
  Server(const HttpLibrary& http, std::chrono::seconds patience, Service& service)
      : http_(http), connections_(patience), service_(service) {}

  MHD_Daemon* Start(int listener) {
    constexpr unsigned kMostConnections = 900;  // leaves room under the usual 1,024 descriptors
    return http_.start_daemon(
        MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC, 0, nullptr,
        nullptr, &OnRequest, this, MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_CONNECTION_LIMIT,
        kMostConnections, MHD_OPTION_NOTIFY_CONNECTION, &OnConnection, this,
        MHD_OPTION_NOTIFY_COMPLETED, &OnCompleted, this, MHD_OPTION_END);
  }

  void StopKeepingAlive() { stopping_ = true; }
  Connections& connections() { return connections_; }

 private:
  static void OnConnection(void* self, MHD_Connection* connection, void** /*context*/,
                           MHD_ConnectionNotificationCode code) {
    Server& server = *static_cast<Server*>(self);
    if (code == MHD_CONNECTION_NOTIFY_STARTED) return server.Enter(connection, Phase::kNew);
    server.connections_.Forget(server.SocketOf(connection));
  }

  static void OnCompleted(void* self, MHD_Connection* connection, void** context,
                          MHD_RequestTerminationCode /*code*/) {
    delete static_cast<Service::Exchange*>(std::exchange(*context, nullptr));
    static_cast<Server*>(self)->Enter(connection, Phase::kIdle);
  }

  // Called for the headers, for each part of the body, and once more at its end.
  static MHD_Result OnRequest(void* self, MHD_Connection* connection, const char* path,
                              const char* method, const char* /*version*/, const char* part,
                              size_t* part_size, void** context) try {
    Server& server = *static_cast<Server*>(self);
    if (*context == nullptr) return server.Begin(connection, {method, path}, *context);
    auto& exchange = *static_cast<Service::Exchange*>(*context);
    if (*part_size == 0) return server.Answer(connection, exchange);
    exchange.Receive(AsBytes({part, std::exchange(*part_size, 0)}));
    return MHD_YES;
  } catch (const std::exception&) {  // When memory runs out. This drops the one connection.
    return MHD_NO;
  }

  MHD_Result Begin(MHD_Connection* connection, Request request, void*& context) {
    constexpr uint64_t kMostDiscarded = uint64_t{64} << 20;
    const auto header = [&](const char* name) {
      const char* value = http_.lookup_connection_value(connection, MHD_HEADER_KIND, name);
      return value == nullptr ? "" : value;
    };
    if (!absl::SimpleAtoi(header("Content-Length"), &request.declared_size))
      request.declared_size = 0;
    const char* encoding = header("Content-Encoding");
    request.encoded = *encoding != '\0' && !absl::EqualsIgnoreCase(encoding, "identity");
    request.form = absl::StartsWithIgnoreCase(header("Content-Type"), "multipart/");
    http_.get_connection_values(
        connection, MHD_GET_ARGUMENT_KIND,
        [](void* target, MHD_ValueKind /*kind*/, const char* key, const char* value) {
          static_cast<Request*>(target)->query.emplace_back(key, value == nullptr ? "" : value);
          return MHD_YES;
        },
        &request);

    auto* const exchange = new Service::Exchange(service_, request);
    context = exchange;
    Enter(connection, Phase::kUploading);
    // Most clients read no answer until they have sent everything, so a refused body is read and
    // thrown away, unless the client asked first or it is far too large.
    const bool at_once = *header("Expect") != '\0' ||
                         request.declared_size > service_.settings().max_body + kMostDiscarded;
    return exchange->is_settled() && at_once ? Answer(connection, *exchange) : MHD_YES;
  }

  MHD_Result Answer(MHD_Connection* connection, Service::Exchange& exchange) {
    Enter(connection, Phase::kWaiting);
    Response response = exchange.Finish();
    Enter(connection, Phase::kAnswered);
    MHD_Response* const reply = http_.create_response_from_buffer(
        response.body.size(), response.body.data(), MHD_RESPMEM_MUST_COPY);
    if (reply == nullptr) return MHD_NO;
    http_.add_response_header(reply, "Content-Type", response.content_type);
    http_.add_response_header(reply, "X-Content-Type-Options", "nosniff");
    if (response.allow != nullptr) http_.add_response_header(reply, "Allow", response.allow);
    if (response.status == MHD_HTTP_SERVICE_UNAVAILABLE)
      http_.add_response_header(reply, "Retry-After", "1");
    if (stopping_) http_.add_response_header(reply, "Connection", "close");
    const MHD_Result result = http_.queue_response(connection, response.status, reply);
    http_.destroy_response(reply);
    return result;
  }

  int SocketOf(MHD_Connection* connection) const {
    return http_.get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
  }

  void Enter(MHD_Connection* connection, Phase phase) {
    connections_.Enter(SocketOf(connection), phase);
  }

  const HttpLibrary& http_;
  Connections connections_;
  Service& service_;
  std::atomic<bool> stopping_ = false;
};

}  // namespace

absl::Status Serve(const std::string& address, std::chrono::seconds patience, Service& service,
                   const std::function<void(const std::string&)>& started) {
  const absl::StatusOr<HttpLibrary> http = HttpLibrary::Load();
  if (!http.ok()) return http.status();
  const absl::StatusOr<Listener> listener = Listen(address);
  if (!listener.ok()) return listener.status();

  // Blocked in every thread, so that only the loops below take them.
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGTERM);
  sigaddset(&signals, SIGINT);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);

  Server server(*http, patience, service);
  MHD_Daemon* const daemon = server.Start(listener->descriptor);
  if (daemon == nullptr) return absl::UnavailableError("the HTTP library could not start");
  started(listener->address);
  const auto tick = [&] {
    constexpr timespec kTick = {0, 100'000'000};
    server.connections().CutOffSlowClients();
    return sigtimedwait(&signals, nullptr, &kTick) > 0;
  };
  while (!tick()) {
  }

  server.StopKeepingAlive();
  http->quiesce_daemon(daemon);
  // New clients are refused from here on, and so move to another replica.
  shutdown(listener->descriptor, SHUT_RDWR);
  do {
    tick();
  } while (server.connections().AnyAtWork());
  http->stop_daemon(daemon);
  close(listener->descriptor);
  return absl::OkStatus();
}

}  // namespace emflint::serve
