#include "rules/wmf/emf_chunks.h"

#include <utility>

#include "rules/wmf/escape.h"

namespace emflint::wmf_rules {
namespace {

constexpr Rule kChunkType{
    "wmf.emf.comment-type", Grade::kMust, "MS-WMF 2.3.6.25", "An EMF chunk's CommentType is not 1",
    "No other type is defined. A reader may ignore the chunk and use the WMF's own records."};

constexpr Rule kChunkVersion{
    "wmf.emf.version", Grade::kShould, "MS-WMF 2.3.6.25",
    "An EMF chunk's Version is not 0x00010000",
    "Windows does not look at it, but other readers take the EMF only when they know the version."};

constexpr Rule kChunkFlags{"wmf.emf.reserved", Grade::kMust, "MS-WMF 2.3.6.25",
                           "An EMF chunk's Flags is not 0",
                           "No flag is defined. Readers ignore the field."};

constexpr Rule kChunkSize{
    "wmf.emf.chunk-size", Grade::kHazard, "MS-WMF 2.3.6.25",
    "An EMF chunk holds more than 8192 bytes",
    "Readers may take each chunk into a buffer of that size, which a larger one overruns."};

constexpr Rule kChunkTotal{"wmf.emf.total-size", Grade::kHazard, "MS-WMF 2.3.6.25",
                           "The sizes of an EMF's chunks do not add up",
                           "Readers allocate the total that the first chunk gives, and place each "
                           "chunk by what remains after it. With sizes that disagree they write "
                           "outside that buffer or leave part of it uninitialised."};

constexpr Rule kChunkCount{"wmf.emf.chunk-count", Grade::kMust, "MS-WMF 2.3.6.25",
                           "An EMF has another number of chunks than they say",
                           "A reader that stops after CommentRecordCount chunks gets only part of "
                           "the EMF, or waits for more and never uses it."};

constexpr Rule kChunkGap{
    "wmf.emf.not-consecutive", Grade::kMust, "MS-WMF 2.3.6.25",
    "Other records lie between the chunks of an EMF",
    "The chunks have to follow one another. Readers that insist on it fall back on the WMF's own "
    "records, and so show another picture than the rest."};

constexpr Rule kChunksMissing{"wmf.emf.incomplete", Grade::kHazard, "MS-WMF 2.3.6.25",
                              "The last chunks of an EMF are missing",
                              "A reader that has allocated the whole EMF goes on to parse memory "
                              "that no chunk filled. What there is of the EMF is checked."};

constexpr Rule kChecksumBySum{
    "wmf.emf.checksum-by-sum", Grade::kMustHabit, "MS-WMF 2.3.6.25",
    "An embedded EMF's Checksum makes the WMF add up to 0",
    "The specification describes an exclusive or over the EMF. Windows instead sets the first "
    "chunk's Checksum so that all the words of the WMF add up to 0, which tells it that nobody has "
    "edited the WMF."};

constexpr Rule kChecksumNegated{
    "wmf.emf.checksum-negated", Grade::kMust, "MS-WMF 2.3.6.25",
    "An embedded EMF's Checksum is a two's complement",
    "LibreOffice and OpenOffice negate the exclusive or of the EMF's words instead of inverting "
    "it, which makes it 1 too large. The EMF is intact, but a reader that verifies the sum plays "
    "the WMF's own records."};

constexpr Rule kChunkChecksum{
    "wmf.emf.checksum", Grade::kMust, "MS-WMF 2.3.6.25", "An embedded EMF's Checksum is wrong",
    "It is neither what the specification describes nor what Windows computes, so some program "
    "changed the WMF after Windows had made it. Readers that verify the sum then play the WMF's "
    "own records; the others play the EMF, which may show something else."};

}  // namespace

RuleList EmfChunkRules::Rules() {
  static constexpr const Rule* kRules[] = {&kChunkType,       &kChunkVersion,  &kChunkFlags,
                                           &kChunkSize,       &kChunkTotal,    &kChunkCount,
                                           &kChunkGap,        &kChunksMissing, &kChecksumBySum,
                                           &kChecksumNegated, &kChunkChecksum};
  return kRules;
}

void EmfChunkRules::Check(const wmf::EmfChunk& chunk, Context& context) {
  constexpr uint64_t kStepsPerChunk = 200;
  if (!context.budget().Spend(kStepsPerChunk + chunk.data.size())) return;
  EscapeRules::CheckByteCount(chunk.size, wmf::EmfChunk::kFixedSize + chunk.data.size(), context);
  if (!open_) open_ = Sequence{.first = chunk, .checksum_place = context.PlaceOf(chunk.checksum)};
  Sequence& sequence = *open_;
  if (!chunk.data.empty()) {
    sequence.map.AddPiece(sequence.emf.size(), OffsetWithin(context.data(), chunk.data.bytes()));
    sequence.emf.insert(sequence.emf.end(), chunk.data.bytes().begin(), chunk.data.bytes().end());
  }
  CheckAgainst(sequence, chunk, context);
  ++sequence.chunks;
  sequence.last_index = context.record_index();
  sequence.last_place = context.PlaceOfRecord();

  // Three fields tell the last chunk. Going by two of them, one wrong field is one finding.
  const int signs = (chunk.remaining == 0 ? 1 : 0) +
                    (sequence.chunks >= sequence.first.chunks ? 1 : 0) +
                    (sequence.emf.size() >= sequence.first.total_size ? 1 : 0);
  if (signs < 2) return;
  if (sequence.chunks != chunk.chunks && chunk.chunks == sequence.first.chunks) {
    context.Report(kChunkCount, chunk.chunks, "CommentRecordCount is %d; expected %d", chunk.chunks,
                   sequence.chunks);
  }
  Close(std::move(sequence), context);
}

void EmfChunkRules::CheckAgainst(const Sequence& sequence, const wmf::EmfChunk& chunk,
                                 Context& context) {
  const wmf::EmfChunk& first = sequence.first;
  if (sequence.chunks > 0 && context.record_index() != sequence.last_index + 1) {
    context.ReportRecord(kChunkGap, "%d records follow the previous chunk; expected none",
                         context.record_index() - sequence.last_index - 1);
  }
  if (chunk.chunks != first.chunks) {
    context.Report(kChunkCount, chunk.chunks,
                   "CommentRecordCount is %d; expected %d, as in the first chunk", chunk.chunks,
                   first.chunks);
  }
  if (chunk.total_size != first.total_size) {
    context.Report(kChunkTotal, chunk.total_size,
                   "EnhancedMetafileDataSize is %d; expected %d, as in the first chunk",
                   chunk.total_size, first.total_size);
  } else if (sequence.emf.size() + chunk.remaining != chunk.total_size) {
    context.Report(
        kChunkTotal, chunk.remaining,
        "%d bytes so far and RemainingBytes %d make %d; expected EnhancedMetafileDataSize, %d",
        sequence.emf.size(), chunk.remaining, sequence.emf.size() + chunk.remaining,
        chunk.total_size);
  }
}

void EmfChunkRules::Finish(Context& context) {
  if (!open_) return;
  context.ReportAt(kChunksMissing, open_->last_place,
                   "the EMF ends after %d chunks and %d bytes; expected %d and %d", open_->chunks,
                   open_->emf.size(), open_->first.chunks, open_->first.total_size);
  Close(*std::move(open_), context);
}

void EmfChunkRules::Close(Sequence sequence, Context& context) {
  open_.reset();
  CheckChecksum(sequence, context);
  context.CheckNested(sequence.emf, Format::kEmf, std::move(sequence.map));
}

void EmfChunkRules::CheckChecksum(const Sequence& sequence, Context& context) {
  const auto expected = static_cast<uint16_t>(~wmf::XorOfWords(sequence.emf));
  if (sequence.first.checksum == expected) return;
  if (!file_sum_) {
    const Bytes wmf = SliceUpTo(context.data(), wmf::HeaderOffset(context.data()));
    const uint64_t words = LoadOrZero<uint32_t>(wmf, wmf::Header::kSizeOffset);
    if (!context.budget().Spend(wmf.size())) return;
    file_sum_ = wmf::SumOfWords(SliceUpTo(wmf, 0, words * wmf::kWordSize));
  }
  if (*file_sum_ == 0) {
    context.ReportAt(kChecksumBySum, sequence.checksum_place,
                     "Checksum is 0x%04X, as Windows computes it; expected 0x%04X",
                     sequence.first.checksum, expected);
  } else if (sequence.first.checksum == static_cast<uint16_t>(expected + 1)) {
    context.ReportAt(kChecksumNegated, sequence.checksum_place,
                     "Checksum is 0x%04X; expected 0x%04X", sequence.first.checksum, expected);
  } else {
    context.ReportAt(kChunkChecksum, sequence.checksum_place,
                     "Checksum is 0x%04X; expected 0x%04X, or 0x%04X as Windows computes it",
                     sequence.first.checksum, expected,
                     static_cast<uint16_t>(sequence.first.checksum - *file_sum_));
  }
}

}  // namespace emflint::wmf_rules
