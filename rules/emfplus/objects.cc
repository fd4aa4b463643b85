#include "rules/emfplus/objects.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kObjectType{
    "emfplus.object.type", Grade::kHazard, "MS-EMFPLUS 2.1.1.21",
    "An EMF+ object's type is not defined",
    "Readers pick a decoder by the type, and nothing says what the data means, so it cannot be "
    "checked."};

constexpr Rule kObjectUndefined{
    "emfplus.object.undefined", Grade::kMustVisible, "MS-EMFPLUS 2.3.5.1",
    "A record uses an EMF+ object that was never defined",
    "The slot is empty. A careful player skips the record, so part of the picture is missing; a "
    "trusting reader follows a null or stale pointer."};

constexpr Rule kObjectWrongType{
    "emfplus.object.wrong-type", Grade::kHazard, "MS-EMFPLUS 2.3.5.1",
    "A record uses an EMF+ object of the wrong type",
    "All types share the 64 slots, and a later definition replaces an earlier one. A careful "
    "player skips the record; a trusting reader takes one structure for another."};

constexpr Rule kObjectOptional{
    "emfplus.object.optional", Grade::kMust, "MS-EMFPLUS 2.3",
    "An optional EMF+ object is neither absent nor of the right type",
    "FormatID and ImageAttributesID name an optional object, and 0xFFFFFFFF is the customary "
    "value for none. For any other value that names no fitting object, a player may apply the "
    "defaults, as emflint does, or skip the record. Some writers store 0 for \"none\"."};

constexpr Rule kObjectUnfinished{
    "emfplus.object.unfinished", Grade::kHazard, "MS-EMFPLUS 2.3.5.1",
    "An EMF+ object in pieces ends before it has TotalObjectSize bytes",
    "A reader that allocates the total and then decodes it uses memory that was never filled, and "
    "a small file can claim gigabytes. If the last piece never came, the object is not checked."};

constexpr Rule kObjectTotalSize{
    "emfplus.object.total-size", Grade::kHazard, "MS-EMFPLUS 2.3.5.1",
    "The pieces of an EMF+ object disagree with its TotalObjectSize",
    "The pieces hold more than the total, or state different totals. A reader that allocates by "
    "the first and copies each piece writes beyond its buffer."};

constexpr uint32_t kTotalSizeOffset = emfplus::kRecordPrefixSize;

Place PlaceOfTotal(const emfplus::Frame& piece, const Context& context) {
  return context.PlaceAt(piece.offset, piece.index, InfoOf(piece.type), "TotalObjectSize",
                         kTotalSizeOffset);
}

bool IsDefined(emfplus::ObjectType type) {
  return RecordTypeFor(type) != emfplus::RecordType::kUnknownObject;
}

}  // namespace

RuleList ObjectRules::Rules() {
  static constexpr const Rule* kRules[] = {&kObjectType,     &kObjectUndefined,  &kObjectWrongType,
                                           &kObjectOptional, &kObjectUnfinished, &kObjectTotalSize};
  return kRules;
}

void ObjectRules::Define(uint16_t flags) {
  const uint32_t slot = emfplus::ObjectIdOf(flags);
  const emfplus::ObjectType type = emfplus::ObjectTypeOf(flags);
  if (slot < slots_.size() && IsDefined(type)) slots_[slot] = type;
}

void ObjectRules::CheckUse(uint32_t slot, emfplus::ObjectType wanted, const FieldRef& field,
                           Context& context) const {
  if (slot >= slots_.size() || slots_[slot] == wanted) return;  // The listing checks the range.
  if (slots_[slot] == kEmpty) {
    context.Report(kObjectUndefined, field, "slot %d is empty; expected an EmfPlus%s", slot,
                   ShortNameOf(wanted));
  } else {
    context.Report(kObjectWrongType, field, "slot %d holds an EmfPlus%s; expected an EmfPlus%s",
                   slot, ShortNameOf(slots_[slot]), ShortNameOf(wanted));
  }
}

void ObjectRules::CheckOptional(const uint32_t& slot, emfplus::ObjectType wanted,
                                Context& context) const {
  if (slot == emfplus::kNoObject) return;
  if (slot >= slots_.size()) {
    context.Report(kObjectOptional, slot,
                   "the index is %d; expected 0 to 63, or 0xFFFFFFFF for none", slot);
  } else if (slots_[slot] != wanted) {
    context.Report(kObjectOptional, slot,
                   "slot %d holds no EmfPlus%s; expected one there, or 0xFFFFFFFF for none", slot,
                   ShortNameOf(wanted));
  }
}

void ObjectRules::CheckPieces(const emfplus::Frame& frame, const emfplus::Stream& stream,
                              Context& context) {
  const emfplus::Assembler& assembler = stream.assembler();
  const uint32_t total = assembler.total_size();
  const bool joined = stream.joined() != nullptr;
  if (stream.interrupted_object() || (joined && assembler.received() < total)) {
    ReportUnfinished(assembler, context);
  } else if (joined && assembler.received() > RoundUp(total, 4)) {
    context.ReportAt(kObjectTotalSize, PlaceOfTotal(assembler.first_piece(), context),
                     "TotalObjectSize is %d but the pieces hold %d bytes", total,
                     assembler.received());
  } else if (assembler.pending() &&
             (LoadOrZero<uint16_t>(frame.bytes, emfplus::kFlagsOffset) & emfplus::kContinued)) {
    const auto stated = LoadOrZero<uint32_t>(frame.bytes, kTotalSizeOffset);
    if (stated == total) return;
    context.ReportAt(kObjectTotalSize, PlaceOfTotal(frame, context),
                     "TotalObjectSize is %d; expected %d, as in the first piece", stated, total);
  }
}

void ObjectRules::ReportUnfinished(const emfplus::Assembler& assembler, Context& context) {
  context.ReportAt(kObjectUnfinished, PlaceOfTotal(assembler.first_piece(), context),
                   "TotalObjectSize is %d but the pieces hold only %d bytes",
                   assembler.total_size(), assembler.received());
}

}  // namespace emflint::emfplus_rules
