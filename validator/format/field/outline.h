// A record as a flat list of its fields, with names, offsets and values. Everything that is not on
// the hot path works from this: diagnostics, `dump`, writing and generated tests.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_OUTLINE_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_OUTLINE_H_

#include <cstdint>
#include <string>
#include <vector>

#include "validator/format/field/field.h"

namespace emflint {

struct FieldNode;
using Outline = std::vector<FieldNode>;  // a struct comes before its members

struct FieldNode {
  enum class Kind : uint8_t {
    kStruct,
    kUnsigned,
    kSigned,
    kFloat,
    kBits,  // of its parent, a scalar
    kArray,
    kRaw,
    kText8,
    kText16,
  };
  enum class Role : uint8_t { kPlain, kCount, kOffset };

  bool is_scalar() const { return kind >= Kind::kUnsigned && kind <= Kind::kFloat; }
  bool is_array() const { return kind >= Kind::kArray; }

  const char* name;  // empty for a group of fields that the specification does not name
  Kind kind;
  Role role = Role::kPlain;
  int32_t parent = -1;
  int32_t item = -1;  // its place in a list
  const char* section = nullptr;
  FieldRef field;
  uint64_t offset = 0;  // from the start of the record
  uint64_t size = 0;

  // Scalars and bits.
  double value = 0;
  uint64_t stored = 0;  // the bytes as a little-endian number
  uint32_t mask = 0;
  Constraint constraint;

  // Arrays.
  Bytes bytes;
  uint32_t element_size = 1;
  Outline (*outline_element)(Bytes element) = nullptr;  // offsets count from the element
};

// "LogPen.Width.x", "aEmrText[2].Chars".
std::string PathOf(const Outline& outline, const FieldNode& node);

// Stores every field's value in `record`, and leaves the bytes between fields as they are.
void WriteFields(const Outline& outline, std::span<uint8_t> record);

// Writes a decoded record afresh from its values. Only the bytes that belong to no field (the type
// and size, padding and slack) are carried over from `original`.
std::vector<uint8_t> Rewrite(const Outline& outline, Bytes original);

// One record of a metafile, as `dump` shows it.
struct OutlinedRecord {
  const RecordInfo* info;
  uint64_t index;
  uint64_t offset;
  Bytes bytes;
  bool damaged = false;
  Outline fields;
  int depth = 0;  // above 0 for a record that another one carries
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_OUTLINE_H_
