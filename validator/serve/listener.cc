#include "validator/serve/listener.h"

#include <arpa/inet.h>
#include <netinet/in.h>
#include <unistd.h>

#include <system_error>

#include "absl/strings/str_format.h"
#include "validator/base/number.h"

namespace emflint::serve {

absl::StatusOr<Listener> Listen(const std::string& address) {
  const size_t colon = address.rfind(':');
  const std::string host = address.substr(0, colon);
  uint16_t port = 0;
  const bool has_port = ParseNumber(address.substr(colon + 1), port);

  sockaddr_in v4{.sin_family = AF_INET, .sin_port = htons(port)};
  sockaddr_in6 v6{.sin6_family = AF_INET6, .sin6_port = htons(port)};
  const bool is_v6 = host.starts_with('[') && host.ends_with(']');
  const int parsed =
      is_v6 ? inet_pton(AF_INET6, host.substr(1, host.size() - 2).c_str(), &v6.sin6_addr)
            : inet_pton(AF_INET, host == "localhost" ? "127.0.0.1" : host.c_str(), &v4.sin_addr);
  if (parsed != 1 || !has_port) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "\"%s\" is not an address and port, such as 127.0.0.1:8080 or [::1]:8080", address));
  }

  auto* const name = is_v6 ? reinterpret_cast<sockaddr*>(&v6) : reinterpret_cast<sockaddr*>(&v4);
  socklen_t size = is_v6 ? sizeof(v6) : sizeof(v4);
  const int descriptor = socket(name->sa_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
  const int on = 1;
  if (descriptor < 0 || setsockopt(descriptor, SOL_SOCKET, SO_REUSEADDR, &on, sizeof(on)) != 0 ||
      bind(descriptor, name, size) != 0 || listen(descriptor, SOMAXCONN) != 0 ||
      getsockname(descriptor, name, &size) != 0) {
    const std::string reason = std::generic_category().message(errno);
    if (descriptor >= 0) close(descriptor);
    return absl::UnavailableError(absl::StrFormat("cannot listen on %s: %s", address, reason));
  }
  return Listener{descriptor,
                  absl::StrFormat("%s:%d", host, ntohs(is_v6 ? v6.sin6_port : v4.sin_port))};
}

}  // namespace emflint::serve
