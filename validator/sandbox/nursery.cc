#include "validator/sandbox/nursery.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

namespace emflint::sandbox {
namespace {

constexpr int kChannelDescriptor = 3;

// An order to the nursery: a child to reap, or 0 and the descriptor for a new child. Its answer is
// a status or the new child's id.
struct Packet {
  int number = 0;
  int descriptor = -1;
};

bool SendPacket(const Channel& channel, Packet packet) {
  iovec part = {&packet.number, sizeof(packet.number)};
  alignas(cmsghdr) char control[CMSG_SPACE(sizeof(int))] = {};
  msghdr message{.msg_iov = &part, .msg_iovlen = 1};
  if (packet.descriptor >= 0) {
    message.msg_control = control;
    message.msg_controllen = sizeof(control);
    cmsghdr* header = CMSG_FIRSTHDR(&message);
    header->cmsg_len = CMSG_LEN(sizeof(int));
    header->cmsg_level = SOL_SOCKET;
    header->cmsg_type = SCM_RIGHTS;
    std::memcpy(CMSG_DATA(header), &packet.descriptor, sizeof(int));
  }
  return TEMP_FAILURE_RETRY(sendmsg(channel.descriptor(), &message, MSG_NOSIGNAL)) > 0;
}

std::optional<Packet> ReceivePacket(const Channel& channel) {
  Packet packet;
  iovec part = {&packet.number, sizeof(packet.number)};
  alignas(cmsghdr) char control[CMSG_SPACE(sizeof(int))] = {};
  msghdr message{
      .msg_iov = &part, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof(control)};
  if (TEMP_FAILURE_RETRY(recvmsg(channel.descriptor(), &message, 0)) <= 0) return std::nullopt;
  if (const cmsghdr* header = CMSG_FIRSTHDR(&message))
    std::memcpy(&packet.descriptor, CMSG_DATA(header), sizeof(int));
  return packet;
}

std::optional<Packet> Ask(const Channel& channel, Packet order) {
  return SendPacket(channel, order) ? ReceivePacket(channel) : std::nullopt;
}

void CloseFrom(int first) {
  if (close_range(first, UINT32_MAX, 0) == 0) return;
  for (long descriptor = sysconf(_SC_OPEN_MAX); descriptor >= first; --descriptor)
    close(static_cast<int>(descriptor));
}

// Standard error stays open for a sanitizer; the system call filter lets nothing else write to it.
Channel KeepOnly(int descriptor) {
  dup2(descriptor, kChannelDescriptor);
  CloseFrom(kChannelDescriptor + 1);
  close(STDIN_FILENO);
  close(STDOUT_FILENO);
  return Channel(kChannelDescriptor);
}

[[noreturn]] void RunChild(int descriptor, pid_t nursery,
                           const std::function<void(Channel&)>& main) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  Channel channel = KeepOnly(descriptor);
  if (getppid() == nursery) main(channel);
  _exit(0);
}

[[noreturn]] void RunNursery(int descriptor, const std::function<void(Channel&)>& main) {
  // A signal to the whole process group is for the main process, which finishes its work first.
  for (const int signal : {SIGHUP, SIGINT, SIGTERM}) std::signal(signal, SIG_IGN);
  std::signal(SIGCHLD, SIG_DFL);
  const Channel channel = KeepOnly(descriptor);
  const pid_t nursery = getpid();
  while (const std::optional<Packet> order = ReceivePacket(channel)) {
    Packet answer{-1};
    if (order->number > 0) {
      kill(order->number, SIGKILL);
      TEMP_FAILURE_RETRY(waitpid(order->number, &answer.number, 0));
    } else if (order->descriptor >= 0) {
      answer.number = fork();
      if (answer.number == 0) RunChild(order->descriptor, nursery, main);
      close(order->descriptor);
    }
    SendPacket(channel, answer);
  }
  _exit(0);
}

}  // namespace

absl::StatusOr<std::unique_ptr<Nursery>> Nursery::Start(const std::function<void(Channel&)>& main) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0)
    return absl::UnavailableError("socketpair: " + std::generic_category().message(errno));
  Channel ours(ends[0]);
  const Channel theirs(ends[1]);
  const pid_t id = fork();
  if (id == 0) RunNursery(theirs.descriptor(), main);
  if (id < 0) return absl::UnavailableError("fork: " + std::generic_category().message(errno));
  return std::make_unique<Nursery>(id, std::move(ours));
}

Nursery::~Nursery() {
  kill(id_, SIGKILL);
  TEMP_FAILURE_RETRY(waitpid(id_, nullptr, 0));
}

std::optional<Child> Nursery::Spawn() {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) return std::nullopt;
  Channel ours(ends[0]);
  const Channel theirs(ends[1]);
  const std::lock_guard lock(mutex_);
  const std::optional<Packet> answer = Ask(channel_, {0, theirs.descriptor()});
  if (!answer || answer->number <= 0) return std::nullopt;
  return Child{answer->number, std::move(ours)};
}

int Nursery::Reap(const Child& child) {
  const std::lock_guard lock(mutex_);
  return Ask(channel_, {child.id}).value_or(Packet{SIGKILL}).number;
}

bool Nursery::IsAlive() {
  const std::lock_guard lock(mutex_);
  return channel_.IsQuiet();
}

}  // namespace emflint::sandbox
