#include "validator/sandbox/channel.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>

namespace emflint::sandbox {

Channel::~Channel() {
  if (descriptor_ >= 0) close(descriptor_);
}

bool Channel::Send(Bytes message) {
  uint8_t length[sizeof(uint64_t)];
  Store<uint64_t>(length, 0, message.size());
  for (uint64_t sent = 0; sent < sizeof(length) + message.size();) {
    const Bytes head = SliceUpTo(length, sent);
    const Bytes body = SliceUpTo(message, sent - (sizeof(length) - head.size()));
    iovec parts[] = {{const_cast<uint8_t*>(head.data()), head.size()},
                     {const_cast<uint8_t*>(body.data()), body.size()}};
    const msghdr header{.msg_iov = parts, .msg_iovlen = 2};
    const ssize_t count =
        sendmsg(descriptor_, &header, MSG_NOSIGNAL | (deadline_ ? MSG_DONTWAIT : 0));
    if (count < 0 && !AwaitRetry(POLLOUT)) return false;
    if (count > 0) sent += count;
  }
  return true;
}

bool Channel::Receive(uint64_t most, Buffer& message) {
  uint8_t length[sizeof(uint64_t)];
  if (!ReceiveAll(length)) return false;
  const auto size = LoadOrZero<uint64_t>(length, 0);
  message.Clear();
  if (size > most || !ReceiveAll(message.Room(size))) return false;
  message.Commit(size);
  return true;
}

bool Channel::IsQuiet() const {
  pollfd state = {descriptor_, POLLIN, 0};
  return poll(&state, 1, 0) == 0;
}

bool Channel::ReceiveAll(std::span<uint8_t> bytes) {
  while (!bytes.empty()) {
    const ssize_t count =
        recv(descriptor_, bytes.data(), bytes.size(), deadline_ ? MSG_DONTWAIT : MSG_WAITALL);
    if (count == 0 || (count < 0 && !AwaitRetry(POLLIN))) return false;
    if (count > 0) bytes = bytes.subspan(count);
  }
  return true;
}

bool Channel::AwaitRetry(short events) {
  constexpr int64_t kLongestWait = 60'000;
  if (errno == EINTR) return true;
  if (errno != EAGAIN || !deadline_ || overran()) return false;
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(*deadline_ - Clock::now());
  pollfd ready = {descriptor_, events, 0};
  poll(&ready, 1, static_cast<int>(std::clamp<int64_t>(left.count(), 0, kLongestWait)));
  return true;
}

}  // namespace emflint::sandbox
