// Times each stage on inputs held in memory: generated ones, and each file or folder named.
//   emflint_bench [--benchmark_filter=REGEX ...] [PATH...]
#include <benchmark/benchmark.h>

#include <memory>

#include "bench/inputs.h"
#include "bench/uemf_check.h"
#include "tests/support/containers.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"
#include "validator/container/container.h"
#include "validator/lint/scan.h"

namespace emflint::bench {
namespace {

using Files = std::vector<test::File>;

bool IsEmfFile(Bytes file) { return SniffMetafile(file) == Format::kEmf; }
bool IsDocument(Bytes file) { return SniffContainer(file) != Format::kUnknown; }
bool IsAnyFile(Bytes /*file*/) { return true; }

void Frame(Bytes file) {
  for (emf::Framer framer(file); const std::optional<emf::Frame> frame = framer.Next();)
    benchmark::DoNotOptimize(frame->type);
}

void Decode(Bytes file) {
  Budget budget;
  Decoded decoded(budget);
  for (emf::Framer framer(file); const std::optional<emf::Frame> frame = framer.Next();) {
    emf::WithRecordOfType(frame->type, [&](auto& record) {
      emf::DecodeQuicklyIfPossible(frame->bytes, record, decoded);
      benchmark::DoNotOptimize(record);
    });
  }
}

template <bool Replay>
void Check(Bytes file) {
  static Linter linter;
  benchmark::DoNotOptimize(Scan(
      linter, file,
      {.replay = Replay, .list_from = Severity::kWarning, .max_per_rule = kDefaultMaxPerRule}));
}

void Unpack(Bytes file) {
  struct Discarding : container::Sink {
    using Sink::Sink;
    void AddMember(std::string_view /*name*/, Bytes data) override {
      container::Unpack(SniffContainer(data), data, *this);
    }
    void AddObstacle(container::Obstacle, uint64_t, const std::string&) override {}
  };
  Budget budget;
  Discarding(budget).AddMember("", file);
}

struct Stage {
  const char* name;
  bool (*takes)(Bytes);
  void (*run)(Bytes);
};

// From decode to replay, each includes those before it.
constexpr Stage kStages[] = {
    {"containers", IsDocument, Unpack},
    {"framing", IsEmfFile, Frame},
    {"decode", IsEmfFile, Decode},
    {"rules", IsAnyFile, Check<false>},
    {"replay", IsAnyFile, Check<true>},
#ifdef EMFLINT_HAS_UEMF
    {"libuemf", IsEmfFile,
     [](Bytes file) { benchmark::DoNotOptimize(PassesUemf(AsChars(file).data(), file.size())); }},
#endif
};

void Register(const std::string& name, Files files) {
  const auto kept = std::make_shared<const Files>(std::move(files));
  for (const Stage& stage : kStages) {
    std::vector<Bytes> taken;
    std::copy_if(kept->begin(), kept->end(), std::back_inserter(taken), stage.takes);
    if (taken.empty()) continue;
    const auto time = [kept, taken, &stage](benchmark::State& state) {
      int64_t bytes = 0;
      while (state.KeepRunning()) {
        for (const Bytes file : taken) {
          stage.run(file);
          bytes += static_cast<int64_t>(file.size());
        }
      }
      state.SetBytesProcessed(bytes);
    };
    benchmark::RegisterBenchmark((stage.name + ('/' + name)).c_str(), time)
        ->Unit(benchmark::kMillisecond);
  }
}

cli::Exit RunBenchmarks(const std::vector<std::string>& paths) {
  for (const Generated& input : OrdinaryInputs()) Register(input.name, {input.make()});
  Register("documents", test::SampleContainers());
  for (const std::string& path : paths) {
    Files files;
    for (const cli::Input& input : cli::FindInputs({&path, 1})) {
      const auto contents = cli::Contents::Read(input, Limits().input_bytes);
      if (!contents.ok()) return cli::CannotRead(input.path, contents.status());
      files.emplace_back(contents->bytes().begin(), contents->bytes().end());
    }
    if (files.empty()) return cli::Trouble("found no metafile in " + path);
    Register(path, std::move(files));
  }
  benchmark::RunSpecifiedBenchmarks();
  return cli::Exit::kPassed;
}

}  // namespace
}  // namespace emflint::bench

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  return static_cast<int>(emflint::bench::RunBenchmarks({argv + 1, argv + argc}));
}
