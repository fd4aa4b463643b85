#include "tests/rules/bad_fields.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "rules/safety/input.h"
#include "tests/rules/cases.h"
#include "tests/support/files.h"
#include "tests/support/lint.h"
#include "validator/format/field/edge_values.h"
#include "validator/format/walk.h"

namespace emflint::test {
namespace {

class BadFieldRunner {
 public:
  void TrySpecimen(const File& specimen) {
    specimen_ = specimen;
    base_ = Check(specimen_, Profile::kStrict);
    Budget budget;
    const absl::Status walked = WalkRecords(specimen_, budget, [&](const OutlinedRecord& record) {
      results_.record_types.insert(record.info->name);
      if (record.damaged)
        results_.failures.push_back(
            absl::StrFormat("the specimen of %s is damaged", record.info->name));
      TryFields(record.fields, record.offset, record.info->name);
      return true;
    });
    if (!walked.ok())
      results_.failures.push_back("a specimen cannot be walked: " + walked.ToString());
  }

  BadFieldResults Take() { return std::move(results_); }

 private:
  FileReport Check(const File& file, Profile profile) {
    ++results_.files;
    return Lint(file, {.profile = profile, .replay = false});
  }

  void TryFields(const Outline& fields, uint64_t offset, const std::string& prefix) {
    for (const FieldNode& node : fields) {
      const std::string path = prefix + " " + PathOf(fields, node);
      if (node.kind == FieldNode::Kind::kArray && node.bytes.size() >= node.element_size) {
        TryFields(node.outline_element(node.bytes), offset + node.offset, path);
      }
      const bool constrained = node.constraint.kind != Constraint::Kind::kAny;
      if (!constrained && node.role == FieldNode::Role::kPlain) continue;
      if (!tried_.insert(path + DescribeExpected(node.constraint)).second) continue;
      ++results_.fields;
      if (constrained) TryValues(node, offset, path);
      if (node.role != FieldNode::Role::kPlain) TryOutOfRange(node, offset, path);
    }
  }

  // The findings at the field that the specimen does not have.
  std::vector<const Finding*> NewAt(const FileReport& report, uint64_t offset) const {
    std::vector<const Finding*> found;
    for (const Finding& finding : report.findings) {
      const bool old =
          std::any_of(base_.findings.begin(), base_.findings.end(), [&](const Finding& each) {
            return each.rule == finding.rule && each.place.offset == finding.place.offset;
          });
      if (finding.place.offset == offset && !old) found.push_back(&finding);
    }
    return found;
  }

  void Expect(bool met, const std::string& path, double value, const char* what,
              const FileReport& report) {
    if (!met)
      results_.failures.push_back(
          absl::StrFormat("%s = %s %s\n%s", path, FormatNumber(value), what, Summary(report)));
  }

  void TryValues(const FieldNode& node, uint64_t offset, const std::string& path) {
    const std::string complaint = "; expected " + DescribeExpected(node.constraint);
    for (const double value : EdgeValues(node)) {
      File file = specimen_;
      WriteValue(node, value, std::span(file).subspan(offset));
      const bool allowed = node.constraint.Allows(
          node.kind == FieldNode::Kind::kFloat ? static_cast<float>(value) : value);
      const FileReport report = Check(file, Profile::kStrict);
      const Finding* about_value = nullptr;
      for (const Finding* finding : NewAt(report, offset + node.offset)) {
        if (finding->message.ends_with(complaint) &&
            finding->rule->id.ends_with(node.constraint.fault))
          about_value = finding;
      }
      // Some fields decide what the file or the record is; then it fails as something else.
      const bool unrecognised = !report.complete && report.format != base_.format;
      Expect(allowed == (about_value == nullptr) || unrecognised, path, value,
             allowed ? "is allowed but reported" : "got no finding of its own", report);
      if (about_value != nullptr) results_.rules_triggered.emplace(about_value->rule->id);
    }
  }

  void TryOutOfRange(const FieldNode& node, uint64_t offset, const std::string& path) {
    const double greatest = Storable(node).second;
    // The middle values wrap a 32-bit product with an element size of 2, 4, 8 or 16.
    for (const double value :
         {static_cast<double>(specimen_.size()), greatest / 16 + 1, greatest / 8 + 1,
          greatest / 4 + 1, greatest / 2 + 1, greatest - 3, greatest}) {
      if (value < static_cast<double>(specimen_.size()) || value > greatest) continue;
      File file = specimen_;
      WriteValue(node, std::floor(value), std::span(file).subspan(offset));
      for (const Profile profile : kProfiles) {
        const FileReport report = Check(file, profile);
        bool hazard = false;
        for (const Finding* finding : NewAt(report, offset + node.offset)) {
          if (LevelOf(finding->rule->grade) != Level::kHazard ||
              finding->rule == &safety_rules::kInvalidField)
            continue;
          hazard = true;
          results_.rules_triggered.emplace(finding->rule->id);
        }
        Expect(hazard && !report.passed(), path, std::floor(value), "is no hazard at that field",
               report);
      }
    }
  }

  File specimen_;
  FileReport base_;
  std::set<std::string> tried_;
  BadFieldResults results_;
};

}  // namespace

const BadFieldResults& TryBadFields() {
  static const BadFieldResults kResults = [] {
    BadFieldRunner runner;
    for (const FileMaker specimen : Specimens()) runner.TrySpecimen(specimen());
    return runner.Take();
  }();
  return kResults;
}

std::string Lines(const std::vector<std::string>& lines) { return absl::StrJoin(lines, "\n"); }

}  // namespace emflint::test
