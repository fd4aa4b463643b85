#include <thread>

#include "validator/cli/in_order.h"
#include "validator/cli/input.h"
#include "validator/cli/output.h"
#include "validator/cli/requests.h"
#include "validator/report/report.h"

namespace emflint::cli {
namespace {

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

Exit Run(const CheckRequest& request) {
  return CheckCommand(request).Run(request.threads > 0 ? request.threads
                                                       : std::thread::hardware_concurrency());
}

}  // namespace emflint::cli
