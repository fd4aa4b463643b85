#include "validator/sandbox/sandbox.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "absl/strings/str_format.h"
#include "rules/catalog.h"
#include "rules/safety/input.h"
#include "validator/lint/scan.h"
#include "validator/sandbox/confine.h"
#include "validator/sandbox/wire.h"

namespace emflint::sandbox {
namespace {

constexpr int kOutOfMemoryStatus = 3;
constexpr uint64_t kLargestAnswer = uint64_t{1} << 30;

// First says why it could not be confined, or nothing; then answers until the channel closes.
void RunWorker(const Settings& settings, Channel& channel) {
  const absl::Status confined = Confine(channel.descriptor(), settings.memory);
  if (!channel.Send(AsBytes(std::string{confined.message()})) || !confined.ok()) return;
  try {
    Buffer request;
    Buffer input;
    while (channel.Receive(UINT64_MAX, request) && channel.Receive(UINT64_MAX, input)) {
      const std::optional<Options> options = DecodeOptions(request.bytes());
      if (!options || !channel.Send(EncodeReports(settings.scan(input.bytes(), *options)).bytes()))
        return;
    }
  } catch (const std::exception&) {  // The standard library's, when memory runs out.
    _exit(kOutOfMemoryStatus);
  }
}

std::string DescribeEnd(int status) {
  if (WIFEXITED(status)) {
    return WEXITSTATUS(status) == kOutOfMemoryStatus
               ? "the worker ran out of memory"
               : absl::StrFormat("the worker exited with status %d", WEXITSTATUS(status));
  }
  if (WTERMSIG(status) == SIGSYS) return "the worker made a system call that is not allowed";
  return absl::StrFormat("the worker was killed by signal %d", WTERMSIG(status));
}

// The format stays unknown, since this process does not look at the bytes.
std::vector<FileReport> Stopped(std::string_view cause, const Options& options) {
  std::vector<FileReport> reports(1);
  reports[0].fail_on = options.fail_on;
  reports[0].AddError(safety_rules::kWorkerStopped,
                      absl::StrFormat("%s, so the file was not checked", cause));
  return reports;
}

}  // namespace

Settings Settings::For(const Limits& limits) {
  constexpr uint64_t kStepsPerMillisecond = 33'333;  // a minute for the default limit
  constexpr uint64_t kShortest = 10'000;
  constexpr uint64_t kLongest = 86'400'000;
  constexpr uint64_t kBaseMemory = uint64_t{512} << 20;
  return {.time = std::chrono::milliseconds(
              std::clamp(limits.work / kStepsPerMillisecond, kShortest, kLongest)),
          .memory = kBaseMemory + 2 * (limits.input_bytes + limits.unpacked_bytes) +
                    sizeof(raster::Color) * limits.bitmap_pixels + 512 * limits.findings,
          .scan = [](Bytes input, const Options& options) {
            Linter linter(Linter::Fonts::kNone);
            return emflint::Scan(linter, input, options);
          }};
}

absl::StatusOr<std::unique_ptr<Sandbox>> Sandbox::Start(const Settings& settings) {
  AllRules();  // Sorted once here, not in each worker.
  absl::StatusOr<std::unique_ptr<Nursery>> nursery =
      Nursery::Start([&](Channel& channel) { RunWorker(settings, channel); });
  if (!nursery.ok()) return nursery.status();
  auto sandbox = std::make_unique<Sandbox>(settings, *std::move(nursery));
  absl::StatusOr<Child> first = sandbox->TakeWorker();
  if (!first.ok()) return first.status();
  sandbox->ReturnWorker(*std::move(first));
  return sandbox;
}

std::vector<FileReport> Sandbox::Scan(Bytes input, const Options& options) {
  absl::StatusOr<Child> worker = TakeWorker();
  if (!worker.ok()) return Stopped(std::string{worker.status().message()}, options);
  Channel& channel = worker->channel;
  channel.SetDeadline(Channel::Clock::now() + settings_.time);
  const auto answer = std::make_shared<Buffer>();
  if (!channel.Send(EncodeOptions(options).bytes()) || !channel.Send(input) ||
      !channel.Receive(kLargestAnswer, *answer)) {
    const bool overran = channel.overran();
    const int status = nursery_->Reap(*worker);
    return Stopped(overran ? absl::StrFormat("the worker took over %d ms", settings_.time.count())
                           : DescribeEnd(status),
                   options);
  }
  std::optional<std::vector<FileReport>> reports = DecodeReports(answer);
  if (reports && settings_.reuse_workers) {
    ReturnWorker(*std::move(worker));
  } else {
    nursery_->Reap(*worker);
  }
  return reports ? *std::move(reports) : Stopped("the worker's answer makes no sense", options);
}

absl::StatusOr<Child> Sandbox::TakeWorker() {
  constexpr uint64_t kLongestExcuse = 1024;
  constexpr std::chrono::seconds kTimeToStart(30);
  for (const std::lock_guard lock(mutex_); !idle_.empty();) {
    Child worker = std::move(idle_.back());
    idle_.pop_back();
    // One that died while it waited is no fault of the next file.
    if (worker.channel.IsQuiet()) return worker;
    nursery_->Reap(worker);
  }
  std::optional<Child> worker = nursery_->Spawn();
  if (!worker) return absl::UnavailableError("no worker could be started");
  worker->channel.SetDeadline(Channel::Clock::now() + kTimeToStart);
  Buffer excuse;
  const bool answered = worker->channel.Receive(kLongestExcuse, excuse);
  if (answered && excuse.size() == 0) return *std::move(worker);
  const int status = nursery_->Reap(*worker);
  return absl::UnavailableError(answered ? std::string(AsChars(excuse.bytes()))
                                         : DescribeEnd(status));
}

void Sandbox::ReturnWorker(Child worker) {
  const std::lock_guard lock(mutex_);
  idle_.push_back(std::move(worker));
}

}  // namespace emflint::sandbox
