#include "fuzz/invariants.h"

#include <algorithm>

#include "rules/catalog.h"
#include "validator/format/emf/records.h"
#include "validator/format/walk.h"

namespace emflint::fuzz {

std::string_view BrokenInvariant(const FileReport& report, uint64_t input_size,
                                 const Limits& limits) {
  const auto inside = [&](uint64_t offset) { return offset == 0 || offset < input_size; };
  bool lists_error = false;
  for (const Finding& finding : report.findings) {
    lists_error |= finding.severity == Severity::kError;
    if (finding.message.empty()) return "a finding has no message";
    if (!inside(finding.place.offset)) return "a finding lies outside the input";
    if (finding.place.record && !inside(finding.place.record->offset)) {
      return "a record lies outside the input";
    }
  }
  uint64_t listed = 0;
  for (const Tally& tally : report.tallies) {
    listed += tally.listed;
    if (FindRule(tally.rule->id) != tally.rule) return "a rule is not in the catalog";
    if (tally.listed > tally.count) return "more findings are listed than counted";
  }
  if (listed != report.findings.size()) return "the tallies disagree with the findings";
  if (report.passed() == lists_error) return "the verdict disagrees with the findings";
  if (report.passed() && !report.complete) return "an incomplete report passes";
  if (report.work >= limits.work && report.complete) return "the budget ran out unnoticed";
  if (report.picture && report.picture->pixels().size() > limits.canvas_pixels)
    return "the picture is over the limit";
  return "";
}

std::string_view Disagreement(const FileReport& first, const FileReport& second) {
  const auto same_tally = [](const Tally& a, const Tally& b) {
    return a.rule == b.rule && a.count == b.count;
  };
  if (first.complete != second.complete ||
      !std::equal(first.tallies.begin(), first.tallies.end(), second.tallies.begin(),
                  second.tallies.end(), same_tally)) {
    return "the counts differ between two runs";
  }
  if (first.work != second.work) return "the work differs between two runs";
  if (first.picture != second.picture) return "the picture differs between two runs";
  for (const Finding& finding : second.findings) {
    const auto same = [&](const Finding& each) {
      return each.rule == finding.rule && each.place.offset == finding.place.offset &&
             each.message == finding.message;
    };
    if (std::none_of(first.findings.begin(), first.findings.end(), same))
      return "a finding differs between two runs";
  }
  return "";
}

std::string_view RewritingFault(Bytes input, Budget& budget) {
  bool same = true;
  WalkRecords(input, budget, [&](const OutlinedRecord& record) {
    same = record.damaged || AsChars(Rewrite(record.fields, record.bytes)) == AsChars(record.bytes);
    return same;
  }).IgnoreError();
  return same ? "" : "a record changes when it is decoded and written";
}

std::string_view DecoderDisagreement(Bytes input) {
  Budget budget;
  Decoded full(budget);
  Decoded quick(budget);
  bool same = true;
  for (emf::Framer framer(input); const std::optional<emf::Frame> frame = framer.Next();) {
    emf::WithRecordOfType(frame->type, [&]<typename Record>(Record& record) {
      if constexpr (constexpr bool kQuick = emf::IsDecodedQuickly(Record::kType); kQuick) {
        Record twin;
        emf::Decode(frame->bytes, record, full);
        const bool accepted = QuickDecoder::Decode(frame->bytes, InfoOf(frame->type), twin, quick);
        same &= accepted == full.faults.empty() &&
                (!accepted || (quick.end == full.end && emf::Encode(twin) == emf::Encode(record)));
      }
    });
  }
  return same ? "" : "the quick decoder disagrees with the full one";
}

bool HasControlCharacter(std::string_view output) {
  return std::any_of(output.begin(), output.end(),
                     [](uint8_t byte) { return (byte < 0x20 && byte != '\n') || byte == 0x7F; });
}

}  // namespace emflint::fuzz
