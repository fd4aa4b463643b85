#include "rules/emf/embedded.h"

#include "rules/spool/rules.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kWmfChecksum{
    "emf.comment.wmf-checksum", Grade::kMust, "MS-EMF 2.3.3.4.4",
    "An embedded WMF's Checksum is wrong",
    "Windows sets it so that all the 32-bit words of the EMF add up to 0; the specification does "
    "not say how. When they do not, some program has changed the EMF since it was converted, and "
    "the WMF may show something else. A reader that verifies the sum then leaves that WMF aside."};

// Up to the end of EMR_EOF, so that whatever follows it does not count.
uint32_t SumOfRecords(Bytes metafile) {
  uint32_t sum = 0;
  emf::Framer framer(metafile);
  while (const std::optional<emf::Frame> frame = framer.Next()) {
    for (const uint32_t word : Array<uint32_t>(frame->bytes)) sum += word;
  }
  return sum;
}

}  // namespace

RuleList EmbeddedRules::Rules() {
  static constexpr const Rule* kRules[] = {&kWmfChecksum};
  return kRules;
}

void EmbeddedRules::Check(const emf::CommentWindowsMetafile& record, Context& context) {
  if (!file_sum_) {
    if (!context.budget().Spend(context.data().size())) return;
    file_sum_ = SumOfRecords(context.data());
  }
  if (*file_sum_ != 0) {
    context.Report(kWmfChecksum, record.checksum, "Checksum is 0x%08X; expected 0x%08X",
                   record.checksum, record.checksum - *file_sum_);
  }
  context.CheckNested(record.metafile.bytes(), Format::kWmf);
}

void EmbeddedRules::Check(const emf::CommentEmfSpool& record, Context& context) {
  spool_rules::CheckFontComment(record.records.bytes(), context);
}

}  // namespace emflint::emf_rules
