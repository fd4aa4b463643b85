#include "validator/cli/contents.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "validator/cli/exit.h"
#include "validator/cli/output.h"
#include "validator/container/gzip.h"
#include "validator/format/sniff.h"

namespace emflint::cli {
namespace {

// Below this, copying costs less than setting up and tearing down pages.
constexpr uint64_t kSmallestMapped = 1 << 20;
constexpr uint64_t kLargestStreamInMemory = 32 << 20;
constexpr uint64_t kReadChunk = 1 << 20;

absl::Status Shrank() { return absl::DataLossError("the file shrank while it was read"); }

// It has no name, so nothing is left behind. -1 when there is nowhere to put it.
int OpenTemporary() {
  const char* folder = std::getenv("TMPDIR");
  return open(folder != nullptr ? folder : "/tmp", O_TMPFILE | O_RDWR | O_CLOEXEC, 0600);
}

}  // namespace

absl::StatusOr<Contents> Contents::Read(const Input& input, uint64_t limit) {
  Contents contents;
  const absl::Status status = contents.Open(input, limit, /*may_map=*/false);
  if (!status.ok()) return status;
  return contents;
}

absl::Status Contents::Load(const Input& input, uint64_t limit) {
  buffer_.Clear();
  mapping_.reset();
  return Open(input, limit, /*may_map=*/true);
}

absl::Status Contents::Confirm() {
  const std::unique_ptr<Mapping> mapping = std::move(mapping_);
  return mapping == nullptr || mapping->IsIntact() ? absl::OkStatus() : Shrank();
}

void Contents::Gunzip(const Limits& limits) {
  if (SniffContainer(bytes()) != Format::kGzip) return;
  Budget budget(limits);
  Buffer inflated;
  if (container::Gunzip(bytes(), budget, inflated).end == container::Inflated::End::kFinished &&
      SniffMetafile(inflated.bytes()) != Format::kUnknown) {
    buffer_ = std::move(inflated);
  }
}

absl::Status Contents::Open(const Input& input, uint64_t limit, bool may_map) {
  if (!input.status.ok()) return input.status;
  const bool standard = input.path == kStandardStream;
  // A file that was swapped for a pipe after the walk must not block.
  const int flags = O_RDONLY | O_CLOEXEC | O_NOCTTY | (input.named ? 0 : O_NONBLOCK);
  const int descriptor = standard ? STDIN_FILENO : open(input.path.c_str(), flags);
  if (descriptor < 0) return SystemError(errno);
  absl::Status status;
  try {
    status = Fill(descriptor, input.named, limit, may_map);
  } catch (const std::bad_alloc&) {
    status = SystemError(ENOMEM);
  }
  if (!standard) close(descriptor);
  return status;
}

absl::Status Contents::Fill(int descriptor, bool named, uint64_t limit, bool may_map) {
  struct stat status;
  if (fstat(descriptor, &status) != 0) return SystemError(errno);
  const bool regular = S_ISREG(status.st_mode);
  if (!regular && !named) return NotRegularError();
  const uint64_t too_many = SaturatingAdd(limit, 1);
  const uint64_t announced = regular ? status.st_size : 0;
  // Of a file that is too large, only the start is ever touched.
  if ((announced > limit || (may_map && announced >= kSmallestMapped)) &&
      lseek(descriptor, 0, SEEK_CUR) == 0) {
    mapping_ = Mapping::Of(descriptor, std::min(announced, too_many));
    if (mapping_) return absl::OkStatus();
  }
  if (may_map && !regular && too_many > kLargestStreamInMemory) {
    absl::Status read = ReadUpTo(descriptor, kLargestStreamInMemory);
    if (!read.ok() || buffer_.size() < kLargestStreamInMemory) return read;
    if (const int temporary = OpenTemporary(); temporary >= 0) {
      read = Spill(descriptor, temporary, too_many);
      close(temporary);
      return read;
    }
  }
  absl::Status read = ReadUpTo(descriptor, too_many, announced);
  const bool shrank = read.ok() && buffer_.size() < announced && fstat(descriptor, &status) == 0 &&
                      static_cast<uint64_t>(status.st_size) < announced;
  return shrank ? Shrank() : read;
}

absl::Status Contents::ReadUpTo(int descriptor, uint64_t size, uint64_t expected) {
  while (buffer_.size() < size) {
    const std::span<uint8_t> room = buffer_.Room(std::min(size - buffer_.size(), kReadChunk));
    const ssize_t count = read(descriptor, room.data(), room.size());
    if (count == 0) break;
    if (count > 0) {
      buffer_.Commit(count);
      if (buffer_.size() == expected && static_cast<size_t>(count) < room.size()) break;
    } else if (errno == EAGAIN) {  // Whoever shares the pipe made it non-blocking.
      pollfd ready = {descriptor, POLLIN, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      return SystemError(errno);
    }
  }
  return absl::OkStatus();
}

absl::Status Contents::Spill(int descriptor, int temporary, uint64_t most) {
  uint64_t size = 0;
  while (buffer_.size() > 0) {
    if (const absl::Status written = WriteAll(temporary, AsChars(buffer_.bytes())); !written.ok())
      return absl::UnavailableError("its copy in TMPDIR: " + std::string{written.message()});
    size += buffer_.size();
    buffer_.Clear();
    if (absl::Status read = ReadUpTo(descriptor, std::min(most - size, kReadChunk)); !read.ok())
      return read;
  }
  buffer_ = {};
  mapping_ = Mapping::Of(temporary, size);
  return mapping_ ? absl::OkStatus() : SystemError(errno);
}

}  // namespace emflint::cli
