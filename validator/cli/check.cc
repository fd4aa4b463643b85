#include <algorithm>

#include "absl/strings/str_format.h"
#include "validator/cli/check_request.h"
#include "validator/cli/commands.h"
#include "validator/cli/contents.h"
#include "validator/cli/in_order.h"
#include "validator/cli/output.h"
#include "validator/cli/progress.h"
#include "validator/cli/project.h"
#include "validator/lint/scan.h"

namespace emflint::cli {
namespace {

std::vector<Input> Joined(std::vector<Input> first, const std::vector<Input>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

class CheckCommand {
 public:
  CheckCommand(const CheckRequest& request, const Project& project, sandbox::Sandbox* sandbox)
      : request_(request),
        project_(project),
        sandbox_(sandbox),
        protected_(Joined(project.inputs, project.steering)),
        output_(request.output, protected_),
        progress_(project.inputs.size(), !request.style.quiet) {
    report::TextStyle style = request.style;
    style.color = output_.WantsColor();
    formatter_ = request.format->make(style);
    if (!request.write_baseline.empty())
      baseline_output_.emplace(request.write_baseline, protected_);
  }

  Exit Run() {
    constexpr size_t kMostWaitingBytes = 32 << 20;
    if (baseline_output_ && !baseline_output_->ok())
      return baseline_output_->Finish(Exit::kTrouble);
    if (output_.Write(formatter_->Start())) {
      RunInOrder(project_.inputs.size(),
                 request_.threads > 0 ? request_.threads : CountProcessors(), kMostWaitingBytes,
                 [this]() -> Worker {
                   return [this, tools = std::make_shared<Tools>()](size_t job) {
                     return Check(project_.inputs[job], *tools);
                   };
                 });
    }
    progress_.Hide();
    output_.Write(formatter_->End(summary_));
    const Exit exit = output_.Finish(!summary_.unreadable.empty() ? Exit::kTrouble
                                     : summary_.totals.failed > 0 ? Exit::kFailed
                                                                  : Exit::kPassed);
    if (project_.baseline && !request_.style.quiet) MentionStaleBaseline();
    return baseline_output_ ? WriteBaseline(exit) : exit;
  }

 private:
  // Each thread's own.
  struct Tools {
    Contents contents;
    Linter linter;
  };

  struct Result {
    std::vector<FileReport> reports;
    std::string text;
    config::Baseline found;
    uint64_t stale = 0;  // findings of the baseline that did not occur
  };

  // Runs on any thread; only the delivery touches the output and the summary.
  Delivery Check(const Input& input, Tools& tools) {
    Options options = project_.OptionsFor(input.path);
    options.detail = formatter_->WantsDetail();
    options.list_from = std::min(formatter_->ListsFrom(), options.fail_on);
    const auto result = std::make_shared<Result>();
    if (absl::Status status = Examine(input, options, tools, *result); !status.ok())
      return {.run = [this, &input, status] { return AddUnreadable(input.path, status); }};
    result->text = report::Entries(*formatter_, input.path, result->reports);
    // The summary needs only the counts.
    for (FileReport& report : result->reports) {
      report.findings = std::vector<Finding>();
      report.preview.reset();
      report.storage.reset();
    }
    return {result->text.size(), [this, result] { return AddResult(*result); }};
  }

  absl::Status Examine(const Input& input, const Options& shown, Tools& tools,
                       Result& result) const {
    const bool uses_baseline = project_.baseline || baseline_output_;
    Options options = shown;
    if (uses_baseline) {
      options.list_from = Severity::kNote;
      options.max_per_rule = UINT64_MAX;
    }
    if (absl::Status status = tools.contents.Load(input, options.limits.input_bytes); !status.ok())
      return status;
    const Bytes bytes = tools.contents.bytes();
    // One that is too large is refused unread, so there is no need to copy it to a worker.
    result.reports = sandbox_ != nullptr && bytes.size() <= options.limits.input_bytes
                         ? sandbox_->Scan(bytes, options)
                         : Scan(tools.linter, bytes, options);
    if (uses_baseline) ApplyBaseline(input, shown, result);
    return tools.contents.Confirm();
  }

  void ApplyBaseline(const Input& input, const Options& shown, Result& result) const {
    const std::string path = project_.baseline_root.Relative(input.path);
    if (baseline_output_) {
      for (const FileReport& report : result.reports) result.found.Add(path, report);
    }
    for (FileReport& report : result.reports) {
      result.stale +=
          (project_.baseline ? *project_.baseline : result.found).Subtract(path, report);
      report.Trim(shown.max_per_rule, shown.list_from);
    }
    SettleContainers(result.reports);
  }

  bool AddResult(const Result& result) {
    for (const FileReport& report : result.reports) summary_.Add(report);
    found_.Merge(result.found);
    stale_ += result.stale;
    if (!result.text.empty()) {
      if (std::exchange(has_entries_, true)) output_.Write(formatter_->Separator());
      if (output_.is_terminal()) progress_.Hide();
      if (output_.Write(result.text) && output_.is_terminal()) output_.Flush();
    }
    progress_.CountFile();
    return output_.ok();
  }

  bool AddUnreadable(const std::string& path, const absl::Status& reason) {
    summary_.unreadable.push_back({path, std::string{reason.message()}});
    progress_.Hide();
    output_.Flush();  // Keeps the order when both streams go to one place.
    CannotRead(path, reason);
    progress_.CountFile();
    return output_.ok();
  }

  // They would let a new finding of the same kind pass.
  void MentionStaleBaseline() const {
    const uint64_t stale =
        stale_ + project_.baseline->CountOrphans(project_.baseline_root.folder());
    if (stale == 0) return;
    Complain(absl::StrFormat("%s in the baseline did not occur; --write-baseline renews it",
                             report::CountOf(stale, "finding")));
  }

  Exit WriteBaseline(Exit exit) {
    if (exit == Exit::kTrouble)
      return Trouble("the baseline was not written, since the run did not cover every file");
    baseline_output_->Write(found_.Serialize());
    if (baseline_output_->Finish(Exit::kPassed) != Exit::kPassed) return Exit::kTrouble;
    if (!request_.style.quiet) {
      Complain(absl::StrFormat(
          "wrote %s to %s%s", report::CountOf(found_.size(), "finding"), request_.write_baseline,
          exit == Exit::kFailed ? "; files that cannot be checked to their end still fail" : ""));
    }
    return exit;
  }

  const CheckRequest& request_;
  const Project& project_;
  sandbox::Sandbox* const sandbox_;
  const std::vector<Input> protected_;
  Output output_;
  std::optional<Output> baseline_output_;
  std::unique_ptr<const report::Formatter> formatter_;
  Progress progress_;
  report::Summary summary_;
  config::Baseline found_;
  uint64_t stale_ = 0;
  bool has_entries_ = false;
};

}  // namespace

Exit RunCheck(Parser& parser) {
  const CheckRequest request = ParseCheck(parser);
  absl::StatusOr<Project> project = Project::Load(request);
  if (!project.ok()) return Trouble(std::string{project.status().message()});
  if (project->inputs.empty() && !request.paths.empty() && !request.force_exclude)
    Complain("found no metafile or document to check");
  std::erase_if(project->inputs,
                [&](const Input& input) { return !request.shard.Holds(input.path); });

  const Options& options = project->options;
  const auto sandbox = request.sandbox.Start(options.profile == Profile::kUpload,
                                             sandbox::Settings::For(options.limits));
  if (!sandbox.ok()) return Trouble(std::string{sandbox.status().message()});
  return CheckCommand(request, *project, sandbox->get()).Run();
}

}  // namespace emflint::cli
