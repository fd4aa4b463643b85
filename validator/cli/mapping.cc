#include "validator/cli/mapping.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <utility>

namespace emflint::cli {
namespace {

thread_local Mapping* newest_mapping = nullptr;

}  // namespace

std::unique_ptr<Mapping> Mapping::Of(int descriptor, size_t size) {
  static const bool kGuarded = [] {
    struct sigaction action = {};
    action.sa_sigaction = OnBusError;
    action.sa_flags = SA_SIGINFO;
    return sigaction(SIGBUS, &action, nullptr) == 0;
  }();
  const int own = kGuarded ? fcntl(descriptor, F_DUPFD_CLOEXEC, 0) : -1;
  if (own < 0) return nullptr;
  void* const start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, own, 0);
  if (start != MAP_FAILED) return std::make_unique<Mapping>(own, start, size);
  close(own);
  return nullptr;
}

Mapping::Mapping(int descriptor, void* start, size_t size)
    : descriptor_(descriptor), start_(start), size_(size), older_(newest_mapping) {
  newest_mapping = this;
}

Mapping::~Mapping() {
  Mapping** link = &newest_mapping;
  while (*link != this) link = &(*link)->older_;
  *link = older_;
  munmap(start_, size_);
  close(descriptor_);
}

bool Mapping::IsIntact() const {
  struct stat status;
  return !lost_ && fstat(descriptor_, &status) == 0 && static_cast<size_t>(status.st_size) >= size_;
}

void Mapping::OnBusError(int signal, siginfo_t* info, void* /*context*/) {
  for (Mapping* mapping = newest_mapping; mapping != nullptr; mapping = mapping->older_) {
    const uintptr_t offset =
        reinterpret_cast<uintptr_t>(info->si_addr) - reinterpret_cast<uintptr_t>(mapping->start_);
    if (offset >= mapping->size_) continue;
    mapping->lost_ = true;
    // What was read before the lost page stays as it was.
    const size_t kept = offset - offset % getpagesize();
    if (mmap(static_cast<char*>(mapping->start_) + kept, mapping->size_ - kept, PROT_READ,
             MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != MAP_FAILED) {
      return;
    }
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace emflint::cli
