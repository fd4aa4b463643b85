#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_QUICK_DECODER_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_QUICK_DECODER_H_

#include "validator/format/field/constraint.h"
#include "validator/format/field/decoded.h"
#include "validator/format/field/element_scan.h"
#include "validator/format/field/field.h"

namespace emflint {

// Reads the commonest kind of record, scalars and counted arrays with nothing wrong in them. It
// keeps no account of faults, so it compiles to a few loads and compares. On anything else it gives
// up, and Decoder starts afresh.
class QuickDecoder {
 public:
  // When true, `record` and `decoded` are as Decoder would leave them.
  template <typename Record>
  [[gnu::always_inline]] static bool Decode(Bytes bytes, const RecordInfo& info, Record& record,
                                            Decoded& decoded) {
    QuickDecoder decoder(bytes, info.framing->fields_start);
    record.Visit(decoder);
    if (!decoder.sound_) return false;
    decoded.faults.clear();
    decoded.buffers.clear();
    decoded.damaged = false;
    decoded.end = decoder.position_;
    return true;
  }

  template <Scalar T>
  [[gnu::always_inline]] void operator()(const char* name, T& field,
                                         const Constraint& constraint = DefaultConstraint<T>()) {
    As<T>(name, field, constraint);
  }

  template <typename T>
  requires(!Scalar<T>) void operator()(const char* /*name*/, T& object) { object.Visit(*this); }

  template <Scalar Wire, Scalar T>
  [[gnu::always_inline]] void As(const char* /*name*/, T& field,
                                 const Constraint& constraint = DefaultConstraint<T>()) {
    field = static_cast<T>(LoadOrZero<Wire>(bytes_, position_));
    position_ += sizeof(Wire);
    sound_ &= position_ <= bytes_.size() && constraint.Allows(AsNumber(field));
  }

  template <typename T>
  [[gnu::always_inline]] void Bits(const char* /*name*/, T& field, uint32_t mask,
                                   const Constraint& constraint = AnyValue()) {
    sound_ &= constraint.Allows(BitsOf(field, mask));
  }

  template <typename T>
  requires(!kHasConstraint<T>) void Array(const char* /*name*/, emflint::Array<T>& array,
                                          uint32_t count) {
    const uint64_t size = uint64_t{count} * kWireSize<T>;
    array = emflint::Array<T>(SliceUpTo(bytes_, position_, size));
    position_ += size;
    sound_ &= position_ <= bytes_.size();
  }

 private:
  QuickDecoder(Bytes bytes, uint64_t start) : bytes_(bytes), position_(start) {}

  Bytes bytes_;
  uint64_t position_;
  bool sound_ = true;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_QUICK_DECODER_H_
