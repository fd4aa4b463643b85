#include "validator/format/field/decoder.h"

namespace emflint {

FieldFault& Decoder::AddFault(FieldFault::Kind kind, const FieldRef& field) {
  return out_.faults.emplace_back(FieldFault{.kind = kind,
                                             .about = about_,
                                             .field = field,
                                             .available = end_ - window_start_,
                                             .bound = window_size_});
}

void Decoder::Stop() {
  if (!stopped_) window_end_ = end_;
  stopped_ = out_.damaged = true;
  end_ = 0;
}

void Decoder::RanOut(const char* name) {
  if (stopped_) return;
  AddFault(FieldFault::Kind::kTruncated, window_size_).subject = name;
  truncation_open_ = true;
  Stop();
}

// The position runs on after the bytes end, which gives the size that the fixed fields need.
void Decoder::CloseTruncation() {
  if (truncation_open_) out_.faults.back().needed = position_ - window_start_;
  truncation_open_ = false;
}

void Decoder::BadValue(FieldRef field, const char* part, double value,
                       const Constraint& constraint) {
  field.part = part;
  FieldFault& fault = AddFault(FieldFault::Kind::kValue, field);
  fault.value = value;
  fault.constraint = constraint;
}

void Decoder::BadCount(const FieldRef& field, const char* name, uint64_t size,
                       uint64_t element_size) {
  if (stopped_) return;
  FieldFault& fault = AddFault(FieldFault::Kind::kCount, field);
  fault.subject = name;
  fault.count = size / element_size;
  fault.needed = SaturatingAdd(position_ - window_start_, size);
  Stop();
}

bool Decoder::ListFits(const FieldRef& field, const char* name, uint64_t count, uint64_t min_size) {
  if (const uint64_t size = SaturatingMultiply(count, min_size); size > remaining()) {
    BadCount(field, name, size, min_size);
  } else if (!out_.budget.Allows(&Limits::list_items, count) || !out_.budget.Spend(count * 64)) {
    Stop();
  }
  return !stopped_;
}

Decoder::Window Decoder::OpenWindow(const FieldRef& field, uint64_t size, uint32_t counted) {
  if (!stopped_ && size > remaining() + counted) BadCount(field, "", size - counted, 1);
  if (!stopped_ && size < counted) {
    FieldFault& fault = AddFault(FieldFault::Kind::kTruncated, field);
    fault.needed = counted;
    fault.available = size;
    Stop();
  }
  const Window outer{window_start_, end_, window_size_, stopped_};
  if (!stopped_) {
    window_start_ = position_ - counted;
    window_size_ = field;
    end_ = window_start_ + size;
  }
  return outer;
}

// A fault inside a window stays inside it: its size still says where the next field starts.
void Decoder::CloseWindow(const Window& outer) {
  if (outer.stopped) return;
  CloseTruncation();
  const uint64_t close = stopped_ ? window_end_ : end_;
  if (position_ != window_close_) fixed_end_ = std::min(position_, close);
  position_ = window_close_ = close;
  window_start_ = outer.start;
  end_ = outer.end;
  window_size_ = outer.size;
  stopped_ = false;
}

bool Decoder::Jump(const FieldRef& field, uint64_t start, uint32_t base) {
  if (stopped_) return false;
  if (start >= end_) {
    FieldFault& fault = AddFault(FieldFault::Kind::kOffset, field);
    fault.value = static_cast<double>(start - base);
    fault.available = end_ - std::min<uint64_t>(base, end_);
    out_.damaged = true;
    return false;
  }
  if (start < position_) {
    FieldFault& fault = AddFault(FieldFault::Kind::kOverlap, field);
    fault.value = static_cast<double>(start);
    fault.needed = position_;
    out_.damaged = true;
    return false;
  }
  position_ = start;
  return true;
}

// So does a fault inside a buffer.
void Decoder::EndJump(const FieldRef& field, uint64_t start) {
  CloseTruncation();
  const uint64_t end = stopped_ ? start : position_;
  out_.buffers.push_back({start, end, field, about_});
  out_.end = std::max(out_.end, end);
  stopped_ = false;
  // Many offsets can point at the same bytes, so the record's size does not bound the work.
  if (!out_.budget.Spend(end - start)) out_.damaged = true;
}

void Decoder::FinishSlowly() {
  CloseTruncation();
  if (stopped_) position_ = std::min<uint64_t>(position_, bytes_.size());
  if (position_ != window_close_) fixed_end_ = position_;
  std::stable_sort(
      out_.buffers.begin(), out_.buffers.end(),
      [](const Decoded::Buffer& a, const Decoded::Buffer& b) { return a.start < b.start; });
  uint64_t taken_end = 0;
  for (const Decoded::Buffer& buffer : out_.buffers) {
    const bool in_fixed_part = buffer.start < fixed_end_;
    if (in_fixed_part || buffer.start < taken_end) {
      out_.faults.push_back({
          .kind = in_fixed_part ? FieldFault::Kind::kOverlap : FieldFault::Kind::kShared,
          .about = buffer.about,
          .field = buffer.offset,
          .value = static_cast<double>(buffer.start),
          .needed = in_fixed_part ? fixed_end_ : taken_end,
      });
      out_.damaged |= in_fixed_part;
    }
    if (!in_fixed_part) taken_end = std::max(taken_end, buffer.end);
  }
}

}  // namespace emflint
