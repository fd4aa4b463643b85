#include "validator/sandbox/confine.h"

#include <linux/futex.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#include <memory>
#include <system_error>

namespace emflint::sandbox {
namespace {

#ifdef EMFLINT_SANITIZED
constexpr bool kSanitized = true;
#else
constexpr bool kSanitized = false;
#endif

absl::Status Unavailable(const std::string& what, int number) {
  return absl::UnavailableError(what + ": " + std::generic_category().message(number));
}

bool Lower(int resource, rlim_t most) {
  rlimit limit;
  if (getrlimit(resource, &limit) != 0) return false;
  limit.rlim_cur = limit.rlim_max = std::min(limit.rlim_max, most);
  return setrlimit(resource, &limit) == 0;
}

// Returns 0, or a negated error number.
int AddRules(scmp_filter_ctx filter, scmp_datum_t channel) {
  int error = 0;
  const auto allow = [&](int call, std::initializer_list<scmp_arg_cmp> conditions) {
    if (error != 0) return;
    error =
        seccomp_rule_add_array(filter, SCMP_ACT_ALLOW, call, conditions.size(), conditions.begin());
  };
  for (const int call : {SCMP_SYS(recvfrom), SCMP_SYS(sendmsg)})
    allow(call, {{0, SCMP_CMP_EQ, channel, 0}});
  const scmp_arg_cmp not_executable = {2, SCMP_CMP_MASKED_EQ, PROT_EXEC, 0};
  for (const int call : {SCMP_SYS(mmap), SCMP_SYS(mmap2)})
    allow(call, {not_executable, {3, SCMP_CMP_MASKED_EQ, MAP_ANONYMOUS, MAP_ANONYMOUS}});
  allow(SCMP_SYS(mprotect), {not_executable});
  allow(SCMP_SYS(madvise), {{2, SCMP_CMP_EQ, MADV_DONTNEED, 0}});
  // What a one-time initialiser ends with.
  allow(SCMP_SYS(futex), {{1, SCMP_CMP_EQ, FUTEX_WAKE_PRIVATE, 0}});
  for (const int call : {SCMP_SYS(brk), SCMP_SYS(munmap), SCMP_SYS(mremap), SCMP_SYS(exit_group),
                         SCMP_SYS(restart_syscall)}) {
    allow(call, {});
  }
  if (kSanitized) {  // Their runtimes probe memory through a pipe, and print what they find.
    for (const int call : {SCMP_SYS(pipe), SCMP_SYS(pipe2), SCMP_SYS(write), SCMP_SYS(close),
                           SCMP_SYS(madvise), SCMP_SYS(sigaltstack), SCMP_SYS(gettid),
                           SCMP_SYS(getpid), SCMP_SYS(clock_gettime), SCMP_SYS(sched_yield)}) {
      allow(call, {});
    }
  }
  return error;
}

}  // namespace

absl::Status Confine(int channel, uint64_t memory) {
  // AddressSanitizer reserves terabytes of addresses.
  const bool limited = Lower(RLIMIT_CORE, 0) && Lower(RLIMIT_NPROC, 0) &&
                       (kSanitized || (Lower(RLIMIT_AS, memory) && Lower(RLIMIT_FSIZE, 0) &&
                                       Lower(RLIMIT_NOFILE, 0)));
  // A core dump would hold the upload, and a handler for them ignores the size limit.
  if (!limited || prctl(PR_SET_DUMPABLE, 0) != 0) return Unavailable("resource limits", errno);

  const std::unique_ptr<void, void (*)(scmp_filter_ctx)> filter(seccomp_init(SCMP_ACT_KILL_PROCESS),
                                                                seccomp_release);
  if (filter == nullptr) return Unavailable("seccomp", ENOSYS);
  int error = seccomp_attr_set(filter.get(), SCMP_FLTATR_ACT_BADARCH, SCMP_ACT_KILL_PROCESS);
  if (error == 0) error = AddRules(filter.get(), channel);
  if (error == 0) error = seccomp_load(filter.get());
  return error == 0 ? absl::OkStatus() : Unavailable("seccomp", -error);
}

}  // namespace emflint::sandbox
