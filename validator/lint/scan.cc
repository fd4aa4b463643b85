#include "validator/lint/scan.h"

#include "absl/strings/str_format.h"
#include "rules/catalog.h"
#include "rules/safety/container.h"
#include "rules/safety/input.h"
#include "validator/container/container.h"

namespace emflint {
namespace {

// What the containers of one input share.
struct Scanning {
  Linter& linter;
  const Options& options;
  Allowance allowance;
  std::vector<FileReport> reports;
};

// The thumbnail of an empty first page is rightly blank, and no author can mend it.
Options OptionsForMember(std::string_view name, Options options) {
  const bool thumbnail = name.starts_with("docProps/thumbnail.") ||
                         name.find("SummaryInformation/image") != std::string_view::npos;
  const Rule* blank = FindRule("render.blank");
  if (thumbnail && SeverityOf(*blank, options) > Severity::kNote)
    options.severities.insert(options.severities.begin(), {blank, Severity::kNote});
  return options;
}

class ContainerPass : public container::Sink {
 public:
  ContainerPass(Scanning& scanning, Bytes data, std::string path, uint32_t depth)
      : Sink(scanning.allowance.checking),
        scanning_(scanning),
        format_(SniffContainer(data)),
        path_(std::move(path)),
        depth_(depth),
        findings_(PolicyOf(scanning.options, scanning.allowance.findings)),
        context_(data, findings_, budget(), no_metafiles_) {}

  void Check() {
    std::vector<FileReport>& reports = scanning_.reports;
    const size_t own = reports.size();
    reports.emplace_back();
    if (budget().Allows(&Limits::input_bytes, context_.data().size()) &&
        budget().Allows(&Limits::container_depth, depth_ + 1)) {
      container::Unpack(format_, context_.data(), *this);
    }
    safety_rules::CheckBudget({}, context_);

    FileReport& report = reports[own] = FileReport::Of(format_, findings_, scanning_.options);
    report.work = budget().spent();
    report.member = path_;
    report.depth = depth_;
    uint64_t& listable = scanning_.allowance.findings;
    listable -= std::min<uint64_t>(listable, report.findings.size());
    if (depth_ > 0 && report.tallies.empty() && reports.size() == own + 1) reports.pop_back();
  }

  void AddMember(std::string_view name, Bytes data) override {
    // These stand for the memory that the member's report keeps.
    constexpr uint64_t kStepsPerReport = 20'000;
    constexpr uint64_t kStepsPerPathByte = 50;
    constexpr uint64_t kStepsPerRule = 10'000;
    std::string path = absl::StrFormat("%s!%s", path_, name);
    if (!budget().Spend(kStepsPerReport + path.size() * kStepsPerPathByte)) return;
    if (SniffContainer(data) != Format::kUnknown)
      return ContainerPass(scanning_, data, std::move(path), depth_ + 1).Check();
    // A document may hold any compressed file, but gzip data by itself is taken for an .emz.
    if (format_ == Format::kGzip && depth_ > 0 && SniffMetafile(data) == Format::kUnknown) return;

    FileReport report = scanning_.linter.Check(data, OptionsForMember(name, scanning_.options),
                                               scanning_.allowance);
    report.member = std::move(path);
    report.depth = depth_ + 1;
    static_cast<void>(budget().Spend(report.tallies.size() * kStepsPerRule));
    scanning_.reports.push_back(std::move(report));
  }

  void AddObstacle(container::Obstacle obstacle, uint64_t offset,
                   const std::string& what) override {
    container_rules::ReportObstacle(obstacle, offset, what, context_);
  }

 private:
  Scanning& scanning_;
  const Format format_;
  const std::string path_;
  const uint32_t depth_;
  Findings findings_;
  const Context::MetafileChecker no_metafiles_;
  Context context_;
};

}  // namespace

std::vector<FileReport> Scan(Linter& linter, Bytes input, const Options& options) {
  Scanning scanning{linter, options, Allowance(options.limits)};
  if (SniffContainer(input) == Format::kUnknown) {
    scanning.reports.push_back(linter.Check(input, options, scanning.allowance));
  } else {
    ContainerPass(scanning, input, "", 0).Check();
    SettleContainers(scanning.reports);
  }
  return std::move(scanning.reports);
}

void SettleContainers(std::vector<FileReport>& reports) {
  struct Members {
    uint64_t count = 0;
    uint64_t failed = 0;
    bool complete = true;
  };
  // Going backwards, a container comes right after all its members.
  std::vector<Members> by_depth;
  for (auto report = reports.rbegin(); report != reports.rend(); ++report) {
    by_depth.resize(std::max<size_t>(by_depth.size(), report->depth + 2));
    const Members members = std::exchange(by_depth[report->depth + 1], {});
    report->Remove(container_rules::kMemberFailed);
    report->complete &= members.complete;
    if (members.failed > 0) {
      report->AddError(
          container_rules::kMemberFailed,
          absl::StrFormat("%d of the %d checked members failed", members.failed, members.count));
    }
    Members& siblings = by_depth[report->depth];
    ++siblings.count;
    siblings.failed += report->passed() ? 0 : 1;
    siblings.complete &= report->complete;
  }
}

}  // namespace emflint
