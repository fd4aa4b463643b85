// What every format of the report of `check` has in common.
#ifndef EMFLINT_VALIDATOR_REPORT_REPORT_H_
#define EMFLINT_VALIDATOR_REPORT_REPORT_H_

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "validator/lint/linter.h"

namespace emflint::report {

// Findings are counted whether they are listed or not.
struct Totals {
  static Totals Of(const FileReport& report);
  Totals& operator+=(const Totals& other);

  uint64_t files = 0;
  uint64_t failed = 0;
  uint64_t errors = 0;
  uint64_t warnings = 0;
  uint64_t notes = 0;
  uint64_t baselined = 0;
};

struct UnreadablePath {
  std::string path;
  std::string reason;
};

struct RuleCount {
  const Rule* rule;
  Severity severity;
  uint64_t findings = 0;
  uint64_t files = 0;
};

struct Summary {
  void Add(const FileReport& report);

  Totals totals;
  std::vector<RuleCount> rules;  // by id, then severity
  std::vector<UnreadablePath> unreadable;
};

// A report is Start(), the entries that are not empty with Separator() between them, then End().
// Entries depend on nothing but their file, so threads can format them in any order.
class Formatter {
 public:
  virtual ~Formatter() = default;

  // The mildest severity whose findings it lists; milder ones need no message.
  virtual Severity ListsFrom() const { return Severity::kNote; }
  // What it shows beside the messages.
  virtual Detail WantsDetail() const { return Detail::kNone; }
  virtual std::string Start() const { return ""; }
  // `path` is the input's, which the report's member follows.
  virtual std::string Entry(std::string_view path, const FileReport& report) const = 0;
  virtual std::string_view Separator() const { return ""; }
  virtual std::string End(const Summary& summary) const = 0;
};

struct TextStyle {
  // What fails a file is listed in any case.
  Severity ListsFrom() const {
    return quiet ? Severity::kError : list_notes ? Severity::kNote : Severity::kWarning;
  }
  bool color = false;
  bool list_notes = false;
  bool quiet = false;       // errors only, and no summary line
  bool statistics = false;  // counts by rule, in place of the findings
};

std::unique_ptr<Formatter> MakeTextFormatter(const TextStyle& style);
std::unique_ptr<Formatter> MakeJsonFormatter();
std::unique_ptr<Formatter> MakeSarifFormatter();
std::unique_ptr<Formatter> MakeJUnitFormatter();
std::unique_ptr<Formatter> MakeGitHubFormatter(const TextStyle& style);
std::unique_ptr<Formatter> MakeHtmlFormatter();

// The entries of one input's reports, with separators between them.
std::string Entries(const Formatter& formatter, std::string_view path,
                    std::span<const FileReport> reports);

// The report on a single input.
std::string WholeReport(const Formatter& formatter, std::string_view path,
                        std::span<const FileReport> reports);

// "record 17, EMR_POLYGON16, field Count (MS-EMF 2.3.5.23)", or as much of it as is known.
std::string DescribePlace(const Finding& finding);

// How many bytes at the finding's offset are at fault; 0 for a whole file.
uint64_t FaultSize(const Finding& finding);

// "1 file", "2 files".
std::string CountOf(uint64_t count, std::string_view noun);

// One finding, as the text report shows it.
std::string FindingAsText(std::string_view path, const Finding& finding, bool color);

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_REPORT_H_
