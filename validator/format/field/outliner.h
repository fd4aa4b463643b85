// The visitor that makes a record's outline. Include it only where records are instantiated.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_OUTLINER_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_OUTLINER_H_

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "validator/format/field/outline.h"

namespace emflint {

class Outliner {
 public:
  // The fields of a record of `size` bytes, with its counts and offsets taken as they are.
  template <typename Record>
  static Outline Describe(const Record& record, const RecordInfo& info, uint64_t size) {
    Outliner outliner(info.framing->fields_start, info.about.section, size);
    const_cast<Record&>(record).Visit(outliner);  // Only Arrange changes a record.
    return std::move(outliner.nodes_);
  }

  // Sets the record's counts, sizes and offsets to match its arrays. Returns its unpadded size.
  template <typename Record>
  static uint64_t Arrange(Record& record, const RecordInfo& info) {
    uint64_t buffers_start = 0;
    uint64_t size = 0;
    // Buffers follow the fixed part, whose size the first pass measures.
    for (int pass = 0; pass < 2; ++pass) {
      Outliner outliner(info.framing->fields_start, info.about.section, 0);
      outliner.arranging_ = true;
      outliner.buffers_end_ = buffers_start;
      record.Visit(outliner);
      buffers_start = outliner.fixed_end_;
      size = std::max(outliner.position_, outliner.buffers_end_) + outliner.last_size_;
    }
    return size;
  }

  // Writes a built record, padded to `multiple`. The caller stores its type and size.
  template <typename Record>
  static std::vector<uint8_t> Encode(Record record, const RecordInfo& info, uint64_t multiple) {
    std::vector<uint8_t> bytes(RoundUp(Arrange(record, info), multiple));
    WriteFields(Describe(record, info, bytes.size()), bytes);
    return bytes;
  }

  template <Scalar T>
  void operator()(const char* name, T& field,
                  const Constraint& constraint = DefaultConstraint<T>()) {
    As<T>(name, field, constraint);
  }

  template <typename T>
  requires(!Scalar<T>) void operator()(const char* name, T& object, const auto&... arguments) {
    const char* section = nullptr;
    if constexpr (requires { T::kAbout; }) section = T::kAbout.section;
    const int32_t node = OpenStruct(name, object, section);
    object.Visit(*this, arguments...);
    CloseStruct(node);
  }

  template <Scalar Wire, Scalar T>
  void As(const char* name, T& field, const Constraint& constraint = DefaultConstraint<T>()) {
    uint8_t stored[8] = {};
    Store<Wire>(stored, 0, static_cast<Wire>(field));
    const auto kind = std::is_floating_point_v<Wire> ? FieldNode::Kind::kFloat
                      : std::is_signed_v<Wire>       ? FieldNode::Kind::kSigned
                                                     : FieldNode::Kind::kUnsigned;
    AddScalar(name, field, kind, Bytes(stored, sizeof(Wire)), AsNumber(field), constraint);
  }

  template <typename T>
  void Bits(const char* name, T& field, uint32_t mask, const Constraint& constraint = AnyValue()) {
    AddBits(name, field, mask, constraint);
  }

  template <typename T, typename Extent>
  void Array(const char* name, emflint::Array<T>& array, Extent&& given) {
    using Plain = std::remove_cvref_t<Extent>;
    uint64_t size = array.bytes().size();
    if constexpr (std::is_same_v<Plain, Fixed>) {
      size = given.count * kWireSize<T>;
    } else if constexpr (!std::is_same_v<Plain, Rest>) {
      const auto extent = AsExtent(std::forward<Extent>(given));
      if (arranging_) extent.Fit(size, kWireSize<T>);
      if constexpr (!std::is_same_v<Plain, Derived>)
        SetRole(extent.field(), FieldNode::Role::kCount);
    }
    const auto kind = std::is_same_v<T, uint8_t>    ? FieldNode::Kind::kRaw
                      : std::is_same_v<T, char>     ? FieldNode::Kind::kText8
                      : std::is_same_v<T, char16_t> ? FieldNode::Kind::kText16
                                                    : FieldNode::Kind::kArray;
    FieldNode& node = Add(name, array, kind, size);
    node.bytes = array.bytes();
    node.element_size = kWireSize<T>;
    node.outline_element = &DescribeElement<T>;
  }

  template <typename T, typename Offset, typename Extent>
  void ArrayAt(const char* name, emflint::Array<T>& array, Offset& offset, Extent&& given,
               uint32_t base = 0) {
    const auto extent = AsExtent(std::forward<Extent>(given));
    if (!array.bytes().empty()) {
      At(
          offset, [&] { Array(name, array, extent); }, base);
    } else if (arranging_) {
      extent.Fit(0, kWireSize<T>);
    }
  }

  template <typename T, typename Count>
  void List(const char* name, std::vector<T>& items, Count&& given, uint64_t /*min_size*/,
            const auto&... arguments) {
    const auto extent = AsExtent(std::forward<Count>(given));
    if (arranging_) extent.Fit(items.size(), 1);
    SetRole(extent.field(), FieldNode::Role::kCount);
    int32_t index = 0;
    for (T& item : items) {
      const size_t node = nodes_.size();
      (*this)(name, item, arguments...);
      nodes_[node].item = index++;
    }
  }

  template <typename Size>
  void Within(Size& size, auto fields, uint32_t counted = 0) {
    SetRole(size, FieldNode::Role::kCount);
    const uint64_t start = position_ - counted;
    const uint64_t outer_end = window_end_;
    const uint64_t buffers_end = buffers_end_;
    window_end_ = start + static_cast<uint32_t>(size);
    fields();
    if (arranging_) {
      size = static_cast<Size>((buffers_end_ > buffers_end ? buffers_end_ : position_) - start);
    }
    position_ = start + static_cast<uint32_t>(size);
    window_end_ = outer_end;
  }

  template <typename Offset>
  void At(Offset& offset, auto fields, uint32_t base = 0) {
    SetRole(offset, FieldNode::Role::kOffset);
    if (arranging_)
      offset = static_cast<Offset>(std::max<uint64_t>(RoundUp(buffers_end_, 4), base) - base);
    const uint64_t resume = position_;
    const uint64_t fixed_end = fixed_end_;
    position_ = uint64_t{base} + offset;
    fields();
    buffers_end_ = position_;
    position_ = resume;
    fixed_end_ = fixed_end;
  }

  template <Scalar T>
  void Last(const char* name, T& field) {
    const uint64_t resume = position_;
    position_ = std::max<uint64_t>(position_ + sizeof(T), record_size_) - sizeof(T);
    (*this)(name, field);
    position_ = fixed_end_ = resume;
    last_size_ = sizeof(T);
  }

  bool Optional(const bool& present, uint64_t /*size*/) { return present; }

  void Decide(auto& /*member*/, auto /*choose*/) {}

  void Align(uint64_t multiple) {
    const uint64_t aligned = RoundUp(position_, multiple);
    position_ = arranging_ ? aligned : std::max(position_, std::min(aligned, window_end_));
  }

 private:
  Outliner(uint64_t start, const char* section, uint64_t size)
      : position_(start),
        fixed_end_(start),
        record_size_(size),
        window_end_(size),
        section_(section) {
    nodes_.reserve(start == 0 ? 8 : 40);  // an array's element, or most records
  }

  template <typename T>
  static Outline DescribeElement(Bytes bytes) {
    T element = emflint::Array<T>(bytes)[0];
    Outliner outliner(0, "", bytes.size());
    outliner("", element);
    return std::move(outliner.nodes_);
  }

  FieldNode& Add(const char* name, const FieldRef& field, FieldNode::Kind kind, uint64_t size);
  void AddScalar(const char* name, const FieldRef& field, FieldNode::Kind kind, Bytes stored,
                 double value, const Constraint& constraint);
  void AddBits(const char* name, const FieldRef& field, uint32_t mask,
               const Constraint& constraint);
  int32_t OpenStruct(const char* name, const FieldRef& field, const char* section);
  void CloseStruct(int32_t node);
  int32_t FindScalar(const FieldRef& field) const;
  void SetRole(const FieldRef& field, FieldNode::Role role);

  Outline nodes_;
  uint64_t position_;
  uint64_t fixed_end_;
  uint64_t record_size_;
  uint64_t window_end_;
  uint64_t buffers_end_ = 0;
  uint64_t last_size_ = 0;
  const char* section_;
  int32_t parent_ = -1;
  bool arranging_ = false;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_OUTLINER_H_
