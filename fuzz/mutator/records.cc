#include "fuzz/mutator/records.h"

#include <algorithm>

#include "validator/format/emf/writer.h"
#include "validator/format/emfplus/records.h"
#include "validator/format/wmf/writer.h"

namespace emflint::mutator {
namespace {

using Record = RecordList::Record;
using Records = std::vector<Record>;

template <typename Struct>
Record DefaultRecord() {
  return Encode(Struct{});
}

Record InComment(const Record& plus_record) {
  return emf::Encode(emf::CommentEmfPlus{.records = Array<uint8_t>(plus_record)});
}

Record NewRecord(Format format, bool plus, Random& random) {
  using Maker = Record (*)();
#define EMFLINT_X(Struct, ...) &DefaultRecord<emf::Struct>,
  static constexpr Maker kEmf[] = {EMFLINT_EMF_RECORDS(EMFLINT_X)};
#undef EMFLINT_X
#define EMFLINT_X(Struct, ...) &DefaultRecord<emfplus::Struct>,
  static constexpr Maker kEmfPlus[] = {EMFLINT_EMFPLUS_RECORDS(EMFLINT_X)};
#undef EMFLINT_X
#define EMFLINT_X(Struct, ...) &DefaultRecord<wmf::Struct>,
  static constexpr Maker kWmf[] = {EMFLINT_WMF_RECORDS(EMFLINT_X)};
#undef EMFLINT_X
  if (format == Format::kWmf) return random.Pick(kWmf)();
  return plus ? InComment(random.Pick(kEmfPlus)()) : random.Pick(kEmf)();
}

bool IsEmfPlus(const Record& record) {
  return LoadOrZero<uint32_t>(record, 0) == emf::CodeOf(emf::RecordType::kComment) &&
         emf::CommentTypeOf(record) == emf::RecordType::kCommentEmfPlus;
}

Records::iterator AnyGap(Records& records, Random& random) {
  return records.begin() + static_cast<std::ptrdiff_t>(random.Below(records.size() + 1));
}

struct Run {
  Records::iterator first;
  Records::iterator last;
};

// Mostly short. `records` is not empty.
Run AnyRun(Records& records, Random& random) {
  const uint64_t start = random.Below(records.size());
  const uint64_t length =
      1 + random.Below(std::min<uint64_t>(records.size() - start, random.OneIn(4) ? 32 : 2));
  const auto first = records.begin() + static_cast<std::ptrdiff_t>(start);
  return {first, first + static_cast<std::ptrdiff_t>(length)};
}

void Resize(Record& record, Format format, Random& random) {
  const uint64_t change = 2 * (1 + random.Below(random.OneIn(4) ? 64 : 4));
  const size_t old_size = record.size();
  record.resize(random.OneIn(2) || change >= old_size ? old_size + change : old_size - change);
  for (size_t i = old_size; i < record.size(); ++i)
    record[i] = static_cast<uint8_t>(random.OneIn(2) ? 0 : random.Below(64));
  if (!random.OneIn(8)) RepairSize(record, format);
}

}  // namespace

void RepairSize(Record& record, Format format) {
  record.resize(RoundUp(record.size(), format == Format::kWmf ? wmf::kWordSize : 4));
  const auto size = static_cast<uint32_t>(record.size());
  if (format == Format::kWmf) {
    Store<uint32_t>(record, 0, size / wmf::kWordSize);
    return;
  }
  // A spool record's size leaves out its first two fields.
  Store<uint32_t>(record, emf::kFraming.size_offset,
                  format == Format::kSpool ? size - emf::kRecordPrefixSize : size);
  if (format != Format::kEmf || !IsEmfPlus(record)) return;
  constexpr uint32_t kPlusStart = emf::kCommentDataOffset + sizeof(emf::kEmfPlusComment);
  Store<uint32_t>(record, emf::kRecordPrefixSize, size - emf::kCommentDataOffset);
  Store<uint32_t>(record, kPlusStart + 4, size - kPlusStart);
  Store<uint32_t>(record, kPlusStart + 8, size - kPlusStart - emfplus::kRecordPrefixSize);
}

void MutateRecords(RecordList& list, Random& random) {
  Records& records = list.records();
  if (records.empty() || random.OneIn(3)) {
    if (list.format() != Format::kEmf && list.format() != Format::kWmf) return;
    const bool plus = !records.empty() && IsEmfPlus(random.Pick(records));
    Record record = NewRecord(list.format(), plus, random);
    records.insert(AnyGap(records, random), std::move(record));
    return;
  }
  const Run run = AnyRun(records, random);
  if (random.OneIn(3)) return Resize(*run.first, list.format(), random);
  const Records copy(run.first, run.last);
  const uint64_t choice = random.Below(3);  // drop, move or repeat
  if (choice <= 1) records.erase(run.first, run.last);
  if (choice >= 1) records.insert(AnyGap(records, random), copy.begin(), copy.end());
}

void SpliceRecords(RecordList& list, RecordList& donor, Random& random) {
  Records& records = list.records();
  if (donor.records().empty()) return;
  const Run given = random.OneIn(3) ? Run{donor.records().begin(), donor.records().end()}
                                    : AnyRun(donor.records(), random);
  auto gap = AnyGap(records, random);
  if (!records.empty() && random.OneIn(4)) {
    const Run replaced = AnyRun(records, random);
    gap = records.erase(replaced.first, replaced.last);
  }
  records.insert(gap, given.first, given.last);
}

std::vector<uint8_t> FreshMetafile(Random& random) {
  if (random.OneIn(3)) return wmf::Writer().Add(NewRecord(Format::kWmf, false, random)).Finish();
  emf::Writer writer(emf::HeaderFor(64, 64));
  if (random.OneIn(2)) writer.Add(InComment(DefaultRecord<emfplus::Header>()));
  return writer.Add(emf::Rectangle{{8, 8, 40, 40}}).Finish();
}

}  // namespace emflint::mutator
