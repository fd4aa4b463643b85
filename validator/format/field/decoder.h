// The visitor that fills a record from its bytes. Include it only where records are instantiated.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_DECODER_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_DECODER_H_

#include <algorithm>
#include <cstdint>
#include <vector>

#include "validator/format/field/decoded.h"
#include "validator/format/field/element_scan.h"
#include "validator/format/field/field.h"

namespace emflint {

class Decoder {
 public:
  template <typename Record>
  static void Decode(Bytes bytes, const RecordInfo& info, Record& record, Decoded& decoded) {
    Decoder decoder(bytes, info, decoded);
    record.Visit(decoder);
    decoder.Finish();
  }

  template <Scalar T>
  [[gnu::always_inline]] void operator()(const char* name, T& field,
                                         const Constraint& constraint = DefaultConstraint<T>()) {
    As<T>(name, field, constraint);
  }

  template <typename T>
  requires(!Scalar<T>) void operator()(const char* /*name*/, T& object, const auto&... arguments) {
    const About outer = about_;
    EnterTopicOf<T>();
    object.Visit(*this, arguments...);
    about_ = outer;
  }

  template <Scalar Wire, Scalar T>
  [[gnu::always_inline]] void As(const char* name, T& field,
                                 const Constraint& constraint = DefaultConstraint<T>()) {
    const uint64_t start = position_;
    position_ += sizeof(Wire);
    if (position_ > end_) [[unlikely]] {
      field = {};
      RanOut(name);
      return;
    }
    field = static_cast<T>(LoadOrZero<Wire>(bytes_, start));
    if (!constraint.Allows(AsNumber(field))) [[unlikely]] {
      BadValue(field, nullptr, AsNumber(field), constraint);
    }
  }

  template <typename T>
  [[gnu::always_inline]] void Bits(const char* name, T& field, uint32_t mask,
                                   const Constraint& constraint = AnyValue()) {
    const uint32_t value = BitsOf(field, mask);
    if (!constraint.Allows(value) && !stopped_) [[unlikely]] {
      BadValue(field, name, value, constraint);
    }
  }

  template <typename T, typename Extent>
  void Array(const char* name, emflint::Array<T>& array, Extent&& given) {
    using Plain = std::remove_cvref_t<Extent>;
    if constexpr (std::is_same_v<Plain, Rest>) {
      array = emflint::Array<T>(TakeFixed(name, remaining()));
    } else if constexpr (std::is_same_v<Plain, Fixed>) {
      array = emflint::Array<T>(TakeFixed(name, given.count * kWireSize<T>));
    } else {
      const auto extent = AsExtent(std::forward<Extent>(given));
      const uint64_t size = extent.SizeOf(kWireSize<T>);
      if (size > remaining()) [[unlikely]] {
        BadCount(extent.field(), name, size, kWireSize<T>);
        return;
      }
      array = emflint::Array<T>(TakeFixed(name, size));
    }
    if constexpr (kHasConstraint<T>) CheckElements(array);
  }

  template <typename T, typename Offset, typename Extent>
  void ArrayAt(const char* name, emflint::Array<T>& array, Offset& offset, Extent&& given,
               uint32_t base = 0) {
    const auto extent = AsExtent(std::forward<Extent>(given));
    if (extent.SizeOf(kWireSize<T>) == 0) return;
    At(
        offset, [&] { Array(name, array, extent); }, base);
  }

  template <typename T, typename Count>
  void List(const char* name, std::vector<T>& items, Count&& given, uint64_t min_size,
            const auto&... arguments) {
    const auto extent = AsExtent(std::forward<Count>(given));
    const uint64_t count = extent.SizeOf(1);
    if (!ListFits(extent.field(), name, count, min_size)) return;
    items.reserve(count);  // Faults hold the addresses of fields, so items must not move.
    while (items.size() < count && !stopped_) (*this)(name, items.emplace_back(), arguments...);
  }

  template <typename Size>
  void Within(Size& size, auto fields, uint32_t counted = 0) {
    const Window outer = OpenWindow(size, static_cast<uint64_t>(size), counted);
    fields();
    CloseWindow(outer);
  }

  template <typename Offset>
  void At(Offset& offset, auto fields, uint32_t base = 0) {
    const uint64_t resume = position_;
    const uint64_t fixed_end = fixed_end_;
    const uint64_t window_close = window_close_;
    const uint64_t end = end_;
    const uint64_t start = SaturatingAdd(base, static_cast<uint64_t>(offset));
    if (!Jump(offset, start, base)) return;
    fields();
    EndJump(offset, start);
    position_ = resume;
    fixed_end_ = fixed_end;
    window_close_ = window_close;
    end_ = end;
  }

  template <Scalar T>
  void Last(const char* name, T& field) {
    if (remaining() < sizeof(T)) return (*this)(name, field);
    end_ -= sizeof(T);
    field = LoadOrZero<T>(bytes_, end_);
    out_.end = end_ + sizeof(T);
  }

  bool Optional(bool& present, uint64_t size) { return present = remaining() >= size; }

  void Decide(auto& member, auto choose) {
    member = choose(SliceUpTo(bytes_, position_, remaining()));
  }

  void Align(uint64_t multiple) {
    if (!stopped_) position_ = std::min(RoundUp(position_, multiple), end_);
  }

 private:
  struct Window {
    uint64_t start;
    uint64_t end;
    FieldRef size;
    bool stopped;
  };

  Decoder(Bytes bytes, const RecordInfo& info, Decoded& out)
      : bytes_(bytes),
        out_(out),
        about_(info.about),
        position_(info.framing->fields_start),
        end_(bytes.size()) {
    out.faults.clear();
    out.buffers.clear();
    out.damaged = false;
    out.end = 0;
  }

  template <typename T>
  void EnterTopicOf() {
    if constexpr (requires { T::kAbout; }) {
      about_ = {T::kAbout.section, T::kAbout.topic ? T::kAbout.topic : about_.topic};
    }
  }

  template <typename T>
  void CheckElements(const emflint::Array<T>& array) {
    const std::optional<BadElement> bad = FindBadElement(array);
    if (!bad) return;
    const About outer = about_;
    EnterTopicOf<T>();
    FieldRef element(array);
    element.byte_in_array = static_cast<int64_t>(bad->offset);
    BadValue(element, bad->member, bad->value, bad->constraint);
    about_ = outer;
  }

  uint64_t remaining() const { return position_ < end_ ? end_ - position_ : 0; }

  Bytes TakeFixed(const char* name, uint64_t size) {
    const uint64_t start = position_;
    position_ += size;
    if (position_ <= end_) [[likely]]
      return SliceUpTo(bytes_, start, size);
    RanOut(name);
    return {};
  }

  void Finish() {
    if (stopped_ || !out_.buffers.empty()) FinishSlowly();
    out_.end = std::max(out_.end, position_);
  }

  FieldFault& AddFault(FieldFault::Kind kind, const FieldRef& field);
  void Stop();
  void RanOut(const char* name);
  void CloseTruncation();
  void BadValue(FieldRef field, const char* part, double value, const Constraint& constraint);
  void BadCount(const FieldRef& field, const char* name, uint64_t size, uint64_t element_size);
  bool ListFits(const FieldRef& field, const char* name, uint64_t count, uint64_t min_size);
  Window OpenWindow(const FieldRef& field, uint64_t size, uint32_t counted);
  void CloseWindow(const Window& outer);
  bool Jump(const FieldRef& field, uint64_t start, uint32_t base);
  void EndJump(const FieldRef& field, uint64_t start);
  void FinishSlowly();

  Bytes bytes_;
  Decoded& out_;
  About about_;
  uint64_t position_;
  uint64_t end_;  // of the innermost window; 0 once stopped, so that every read fails
  uint64_t window_start_ = 0;
  FieldRef window_size_;
  uint64_t window_end_ = 0;  // what `end_` was before stopping
  uint64_t fixed_end_ = 0;   // of the last field before a window was closed
  uint64_t window_close_ = 0;
  bool stopped_ = false;
  bool truncation_open_ = false;  // the last fault still awaits the size that was needed
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_DECODER_H_
