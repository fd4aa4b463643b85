// Times Linter::Check on inputs held in memory: generated ones, and each file or folder named.
//   emflint_bench [--benchmark_filter=REGEX ...] [PATH...]
#include <benchmark/benchmark.h>

#include <memory>
#include <random>

#include "docs/generate/samples.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"
#include "validator/format/emf/writer.h"
#include "validator/lint/linter.h"

namespace emflint::bench {
namespace {

using Files = std::vector<std::vector<uint8_t>>;

// Many small records, as in a plot or a map: each triangle makes, uses and deletes its brush.
std::vector<uint8_t> ScatterPlot(int triangles) {
  constexpr int kSide = 600;
  constexpr int kReach = 12;
  std::mt19937 random(1);
  const auto level = [&] { return static_cast<uint8_t>(random()); };
  Arena arena;
  emf::Writer writer(emf::HeaderFor(kSide, kSide));
  for (int i = 0; i < triangles; ++i) {
    const auto left = static_cast<int16_t>(random() % (kSide - kReach));
    const auto top = static_cast<int16_t>(random() % (kSide - kReach));
    const auto right = static_cast<int16_t>(left + kReach);
    const auto bottom = static_cast<int16_t>(top + kReach);
    writer.Add(emf::CreateBrushIndirect{.brush = {.color = {level(), level(), level()}}})
        .Add(emf::SelectObject{})
        .Add(emf::Polygon16{
            .bounds = {left, top, right, bottom},
            .points = arena.Keep<emf::PointS>({{left, top}, {right, top}, {left, bottom}})})
        .Add(emf::SelectObject{emf::kWhiteBrush})
        .Add(emf::DeleteObject{});
  }
  return writer.Finish();
}

void TimeCheck(benchmark::State& state, const Files& files, bool replay) {
  const Options options{.replay = replay, .list_from = Severity::kWarning, .max_per_rule = 5};
  Linter linter;
  int64_t bytes = 0;
  while (state.KeepRunning()) {
    for (const std::vector<uint8_t>& file : files) {
      benchmark::DoNotOptimize(linter.Check(file, options));
      bytes += static_cast<int64_t>(file.size());
    }
  }
  state.SetBytesProcessed(bytes);
  state.counters["files"] = static_cast<double>(files.size());
}

void Register(const std::string& name, Files files) {
  const auto shared = std::make_shared<const Files>(std::move(files));
  for (const bool replay : {false, true}) {
    benchmark::RegisterBenchmark(
        ((replay ? "replay/" : "no_replay/") + name).c_str(),
        [shared, replay](benchmark::State& state) { TimeCheck(state, *shared, replay); })
        ->Unit(benchmark::kMillisecond);
  }
}

cli::Exit RunBenchmarks(const std::vector<std::string>& paths) {
  Register("chart", {generate::Chart(generate::ChartFault::kNone)});
  Register("scatter_plot", {ScatterPlot(10'000)});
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
