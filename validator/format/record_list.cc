#include "validator/format/record_list.h"

#include "validator/format/emf/records.h"
#include "validator/format/emfplus/framer.h"
#include "validator/format/spool/framer.h"
#include "validator/format/wmf/control_records.h"
#include "validator/format/wmf/framer.h"

namespace emflint {
namespace {

RecordList::Record CopyOf(Bytes bytes) { return {bytes.begin(), bytes.end()}; }

// None unless the comment is nothing but several whole records.
std::vector<RecordList::Record> OneCommentEach(Bytes comment) {
  constexpr uint64_t kRecordsOffset = emf::kCommentDataOffset + sizeof(emf::kEmfPlusComment);
  if (LoadOrZero<uint32_t>(comment, emf::kRecordPrefixSize) !=
      comment.size() - emf::kCommentDataOffset)
    return {};
  emfplus::Framer framer(comment);
  framer.StartComment(SliceUpTo(comment, kRecordsOffset));
  std::vector<RecordList::Record> comments;
  while (const std::optional<emfplus::Frame> frame = framer.Next()) {
    comments.push_back(emf::Encode(emf::CommentEmfPlus{.records = Array<uint8_t>(frame->bytes)}));
  }
  if (!framer.rest().empty()) comments.clear();
  return comments;
}

void AddTo(std::vector<uint8_t>& file, uint64_t offset, uint64_t change) {
  Store(file, offset, static_cast<uint32_t>(LoadOrZero<uint32_t>(file, offset) + change));
}

}  // namespace

RecordList::RecordList(Bytes metafile)
    : format_(SniffMetafile(metafile)), original_size_(metafile.size()) {
  switch (format_) {
    case Format::kEmf:
      SplitEmf(metafile);
      break;
    case Format::kWmf:
      SplitWmf(metafile);
      break;
    case Format::kSpool:
      SplitSpool(metafile);
      break;
    default:
      tail_ = CopyOf(metafile);
  }
}

void RecordList::SplitEmf(Bytes metafile) {
  emf::Framer framer(metafile);
  uint64_t end = 0;
  for (auto frame = framer.Next(); frame && frame->type != emf::RecordType::kEof;
       frame = framer.Next()) {
    end = framer.offset();
    if (frame->index == 0) {
      head_ = CopyOf(frame->bytes);
      continue;
    }
    ++original_count_;
    std::vector<Record> parts;
    if (frame->type == emf::RecordType::kCommentEmfPlus) parts = OneCommentEach(frame->bytes);
    if (parts.size() < 2) parts = {CopyOf(frame->bytes)};
    std::move(parts.begin(), parts.end(), std::back_inserter(records_));
  }
  tail_ = CopyOf(SliceUpTo(metafile, end));
}

void RecordList::SplitWmf(Bytes metafile) {
  wmf::Framer framer(metafile);
  uint64_t end = 0;
  for (auto frame = framer.Next(); frame && frame->type != wmf::RecordType::kEof;
       frame = framer.Next()) {
    end = framer.offset();
    if (frame->type == wmf::RecordType::kPlaceable || frame->type == wmf::RecordType::kHeader) {
      head_ = CopyOf(SliceUpTo(metafile, 0, end));
    } else {
      records_.push_back(CopyOf(frame->bytes));
    }
  }
  tail_ = CopyOf(SliceUpTo(metafile, end));
}

void RecordList::SplitSpool(Bytes metafile) {
  spool::Framer framer(metafile);
  uint64_t end = 0;
  while (const std::optional<spool::Frame> frame = framer.Next()) {
    end = frame->offset + frame->bytes.size();
    (frame->index == 0 ? head_ : records_.emplace_back()) = CopyOf(frame->bytes);
  }
  tail_ = CopyOf(SliceUpTo(metafile, end));
}

std::vector<uint8_t> RecordList::Join(bool repair) const {
  std::vector<uint8_t> file = head_;
  for (const Record& record : records_) file.insert(file.end(), record.begin(), record.end());
  file.insert(file.end(), tail_.begin(), tail_.end());
  if (!repair || head_.empty()) return file;
  if (format_ == Format::kEmf &&
      head_.size() >= static_cast<uint64_t>(emf::Header::Kind::kOriginal)) {
    constexpr uint64_t kBytesOffset = 48;
    constexpr uint64_t kRecordsOffset = 52;
    AddTo(file, kBytesOffset, file.size() - original_size_);
    AddTo(file, kRecordsOffset, records_.size() - original_count_);
  } else if (format_ == Format::kWmf && head_.size() >= wmf::Header::kSize) {
    AddTo(file, wmf::HeaderOffset(file) + wmf::Header::kSizeOffset,
          file.size() / wmf::kWordSize - original_size_ / wmf::kWordSize);
  }
  return file;
}

}  // namespace emflint
