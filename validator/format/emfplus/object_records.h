// The forms that EmfPlusObject takes (MS-EMFPLUS 2.3.5.1).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_OBJECT_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_OBJECT_RECORDS_H_

#include <cstdint>

#include "validator/format/emfplus/pen.h"
#include "validator/format/emfplus/text.h"

namespace emflint::emfplus {

inline constexpr uint16_t kContinued = 0x8000;
inline constexpr uint16_t kObjectTypeMask = 0x7F00;

constexpr ObjectType ObjectTypeOf(uint16_t flags) {
  return ObjectType{BitsOf(flags, kObjectTypeMask)};
}
constexpr uint16_t ObjectFlags(ObjectType type, uint8_t slot) {
  return static_cast<uint16_t>(static_cast<uint32_t>(type) << 8 | slot);
}
// The form of a record that holds a whole object of this type.
constexpr RecordType RecordTypeFor(ObjectType type) {
  if (type < ObjectType::kBrush || type > ObjectType::kCustomLineCap) {
    return RecordType::kUnknownObject;
  }
  return static_cast<RecordType>(kFirstObjectForm + static_cast<uint32_t>(type));
}

// "Pen" for ObjectTypePen. `type` has to be a defined one.
constexpr const char* ShortNameOf(ObjectType type) {
  return OneOf(kObjectTypeNames).NameOf(static_cast<uint32_t>(type)) + sizeof("ObjectType") - 1;
}

void VisitObjectFlags(auto& v, uint16_t& flags) {
  VisitFlagsWithObject(v, flags);
  v.Bits("ObjectType", flags, kObjectTypeMask, OneOf(kObjectTypeNames).Named("type"));
}

// A whole object for slot ObjectIdOf(flags), from one record or joined from pieces.
template <typename Object, ObjectType Type>
struct ObjectRecord {
  static constexpr RecordType kType = RecordTypeFor(Type);
  static constexpr ObjectType kObjectType = Type;
  uint16_t flags = ObjectFlags(Type, 0);
  Object object;
  void Visit(auto& v) {
    VisitObjectFlags(v, flags);
    v(ShortNameOf(Type), object);
  }
};
using BrushObject = ObjectRecord<Brush, ObjectType::kBrush>;
using PenObject = ObjectRecord<Pen, ObjectType::kPen>;
using PathObject = ObjectRecord<Path, ObjectType::kPath>;
using RegionObject = ObjectRecord<Region, ObjectType::kRegion>;
using ImageObject = ObjectRecord<Image, ObjectType::kImage>;
using FontObject = ObjectRecord<Font, ObjectType::kFont>;
using StringFormatObject = ObjectRecord<StringFormat, ObjectType::kStringFormat>;
using ImageAttributesObject = ObjectRecord<ImageAttributes, ObjectType::kImageAttributes>;
using CustomLineCapObject = ObjectRecord<CustomLineCap, ObjectType::kCustomLineCap>;

struct UnknownObject {
  static constexpr RecordType kType = RecordType::kUnknownObject;
  uint16_t flags = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitObjectFlags(v, flags);
    v.Array("ObjectData", data, Rest{});
  }
};

// Part of an object that spans records. MS-EMFPLUS 2.3.5.1 puts TotalObjectSize before DataSize and
// clears kContinued in the last piece; GDI+ puts it after, and sets the flag in every piece.
struct ObjectPiece {
  static constexpr RecordType kType = RecordType::kObjectPiece;
  uint16_t flags = kContinued | ObjectFlags(ObjectType::kImage, 0);
  uint32_t total_size = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitObjectFlags(v, flags);
    if (flags & kContinued) v("TotalObjectSize", total_size);
    v.Array("ObjectData", data, Rest{});
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_OBJECT_RECORDS_H_
