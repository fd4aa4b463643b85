#include "validator/cli/contents.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "validator/cli/exit.h"

namespace emflint::cli {

absl::StatusOr<Contents> Contents::Read(const Input& input, uint64_t limit) {
  if (!input.status.ok()) return input.status;
  const bool standard = input.path == kStandardStream;
  // A file that was swapped for a pipe after the walk must not block.
  const int flags = O_RDONLY | O_CLOEXEC | O_NOCTTY | (input.named ? 0 : O_NONBLOCK);
  const int descriptor = standard ? STDIN_FILENO : open(input.path.c_str(), flags);
  if (descriptor < 0) return SystemError(errno);
  Contents contents;
  const absl::Status status = contents.Fill(descriptor, input.named, limit);
  if (!standard) close(descriptor);
  if (!status.ok()) return status;
  return contents;
}

absl::Status Contents::Fill(int descriptor, bool named, uint64_t limit) {
  constexpr uint64_t kFirstRead = 64 << 10;
  struct stat status;
  if (fstat(descriptor, &status) != 0) return SystemError(errno);
  const bool regular = S_ISREG(status.st_mode);
  if (!regular && !named) return NotRegularError();
  const uint64_t too_many = SaturatingAdd(limit, 1);
  const uint64_t announced = regular ? status.st_size : 0;

  if (announced > limit) {
    // The start tells the format. The other pages are never touched, so they take no memory.
    memory_.reset(static_cast<uint8_t*>(std::calloc(too_many, 1)));
    if (memory_ == nullptr) return SystemError(ENOMEM);
    absl::Status read = ReadUpTo(descriptor, std::min(kFirstRead, too_many));
    size_ = too_many;
    return read;
  }
  // One byte more than announced shows whether that was all.
  for (uint64_t room = regular ? announced + 1 : std::min(kFirstRead, too_many);;
       room = std::min(SaturatingMultiply(room, 2), too_many)) {
    uint8_t* const old = memory_.release();
    auto* const grown = static_cast<uint8_t*>(std::realloc(old, room));
    memory_.reset(grown == nullptr ? old : grown);
    if (grown == nullptr) return SystemError(ENOMEM);
    absl::Status read = ReadUpTo(descriptor, room);
    if (!read.ok() || size_ == too_many) return read;
    if (size_ == room) continue;
    const bool shrank = size_ < announced && fstat(descriptor, &status) == 0 &&
                        static_cast<uint64_t>(status.st_size) < announced;
    return shrank ? absl::DataLossError("the file shrank while it was read") : read;
  }
}

absl::Status Contents::ReadUpTo(int descriptor, uint64_t size) {
  while (size_ < size) {
    const ssize_t count = read(descriptor, memory_.get() + size_, size - size_);
    if (count == 0) break;
    if (count > 0) {
      size_ += count;
    } else if (errno == EAGAIN) {  // Whoever shares the pipe made it non-blocking.
      pollfd ready = {descriptor, POLLIN, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      return SystemError(errno);
    }
  }
  return absl::OkStatus();
}

}  // namespace emflint::cli
