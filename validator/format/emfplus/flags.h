// The Flags field that every EMF+ record starts with.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_FLAGS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_FLAGS_H_

#include <cstdint>

#include "validator/format/emfplus/record_type.h"

namespace emflint::emfplus {

inline constexpr uint32_t kObjectSlots = 64;
inline constexpr uint32_t kNoObject = 0xFFFFFFFF;  // for an optional object

inline constexpr uint16_t kObjectIdMask = 0x00FF;
inline constexpr uint16_t kSolidColor = 0x8000;    // S: BrushId is a colour, not a slot
inline constexpr uint16_t kCompressed = 0x4000;    // C: 16-bit coordinates
inline constexpr uint16_t kRelative = 0x0800;      // P: each point is relative to the one before
inline constexpr uint16_t kCloseShape = 0x2000;    // L, in EmfPlusDrawLines
inline constexpr uint16_t kWinding = 0x2000;       // W, in EmfPlusFillClosedCurve; also in a path
inline constexpr uint16_t kApplyEffect = 0x2000;   // E, in EmfPlusDrawImagePoints
inline constexpr uint16_t kPostMultiply = 0x2000;  // A, in the transform records

constexpr uint32_t ObjectIdOf(uint16_t flags) { return flags & kObjectIdMask; }

constexpr Constraint ObjectId() { return InRange(0, kObjectSlots - 1).Named("object-id"); }

// Size and DataSize, which follow Flags, belong to the framing and are stepped over.
void VisitFlags(auto& v, uint16_t& flags, const Constraint& constraint = AnyValue()) {
  v("Flags", flags, constraint);
  v.Align(kRecordPrefixSize);
}

void VisitUnusedFlags(auto& v, uint16_t& flags) {
  VisitFlags(v, flags, Reserved().Named("unused-flags"));
}

void VisitFlagsWithObject(auto& v, uint16_t& flags) {
  VisitFlags(v, flags);
  v.Bits("ObjectID", flags, kObjectIdMask, ObjectId());
}

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_FLAGS_H_
