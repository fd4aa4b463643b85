#include <algorithm>
#include <thread>

#include "absl/strings/str_format.h"
#include "validator/cli/commands.h"
#include "validator/cli/contents.h"
#include "validator/cli/in_order.h"
#include "validator/cli/output.h"
#include "validator/report/report.h"

namespace emflint::cli {
namespace {

struct CheckRequest {
  std::vector<std::string> paths;
  Options options = {.max_per_rule = 5};
  OutputFormat format = OutputFormat::kText;
  std::string output = kStandardStream;
  uint32_t threads = 0;  // 0 means one per processor
  bool verbose = false;
};

CheckRequest ParseCheck(Parser& parser) {
  constexpr uint64_t kMostThreads = 1024;
  CheckRequest request;
  Options& options = request.options;
  bool no_replay = false;
  parser.AddProfile(options.profile);
  parser.AddFormat(request.format);
  parser.AddFlag("--no-replay", no_replay, "Check the records without drawing them");
  parser.AddNumber("-j,--jobs", request.threads, 0, kMostThreads,
                   "Files checked at once (default: 0, one per processor)");
  parser.AddNumber("--max-per-rule", options.max_per_rule, 0, UINT32_MAX,
                   absl::StrFormat("Findings listed per rule and file (default: %d; 0 for all)",
                                   options.max_per_rule));
  parser.AddLimits(options.limits);
  parser.AddOutput(request.output, "Write the report to FILE");
  parser.AddFlag("-v,--verbose", request.verbose, "List notes too");
  request.paths = parser.Parse("a file, a folder or -", 1, SIZE_MAX);
  if (std::count(request.paths.begin(), request.paths.end(), kStandardStream) > 1) {
    throw UsageError("standard input (-) can be read only once");
  }
  options.replay = !no_replay;
  if (options.max_per_rule == 0) options.max_per_rule = UINT64_MAX;
  return request;
}

std::unique_ptr<report::Formatter> FormatterFor(const CheckRequest& request, const Output& output) {
  if (request.format == OutputFormat::kJson) return report::MakeJsonFormatter();
  return report::MakeTextFormatter({.color = output.WantsColor(), .list_notes = request.verbose});
}

class CheckCommand {
 public:
  explicit CheckCommand(const CheckRequest& request)
      : inputs_(FindInputs(request.paths)),
        output_(request.output, inputs_),
        formatter_(FormatterFor(request, output_)),
        options_(request.options) {
    options_.list_from = formatter_->ListsFrom();
  }

  Exit Run(size_t threads) {
    constexpr size_t kMostWaitingBytes = 32 << 20;
    if (inputs_.empty()) Complain("found no file named *.emf, *.wmf or *.spl");
    if (output_.Write(formatter_->Start())) {
      RunInOrder(inputs_.size(), threads, kMostWaitingBytes, [this]() -> Worker {
        return [this, linter = std::make_shared<Linter>()](size_t job) {
          return Check(inputs_[job], *linter);
        };
      });
    }
    output_.Write(formatter_->End(summary_));
    if (!summary_.unreadable.empty()) return output_.Finish(Exit::kTrouble);
    return output_.Finish(summary_.totals.failed > 0 ? Exit::kFailed : Exit::kPassed);
  }

 private:
  // Runs on any thread; only the delivery touches the output and the summary.
  Delivery Check(const Input& input, Linter& linter) {
    const absl::StatusOr<Contents> contents = Contents::Read(input, options_.limits.input_bytes);
    if (!contents.ok()) {
      return {.run = [this, &input, reason = contents.status()] {
        return AddUnreadable(input.path, reason);
      }};
    }
    const FileReport file = linter.Check(contents->bytes(), options_);
    std::string entry = formatter_->Entry(input.path, file);
    return {entry.size(), [this, text = std::move(entry), totals = report::Totals::Of(file)] {
              return AddEntry(text, totals);
            }};
  }

  bool AddEntry(std::string_view entry, const report::Totals& totals) {
    if (summary_.totals.files > 0) output_.Write(formatter_->Separator());
    summary_.totals += totals;
    return output_.Write(entry) && (!output_.is_terminal() || output_.Flush());
  }

  bool AddUnreadable(const std::string& path, const absl::Status& reason) {
    summary_.unreadable.push_back({path, std::string{reason.message()}});
    output_.Flush();  // Keeps the order when both streams go to one place.
    CannotRead(path, reason);
    return output_.ok();
  }

  const std::vector<Input> inputs_;
  Output output_;
  const std::unique_ptr<const report::Formatter> formatter_;
  Options options_;
  report::Summary summary_;
};

}  // namespace

Exit RunCheck(Parser& parser) {
  const CheckRequest request = ParseCheck(parser);
  return CheckCommand(request).Run(request.threads > 0 ? request.threads
                                                       : std::thread::hardware_concurrency());
}

}  // namespace emflint::cli
