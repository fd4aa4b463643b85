#include "rules/emf/object_table.h"

namespace emflint::emf_rules {
namespace {

using ObjectKind = ObjectTableRules::Kind;

constexpr Rule kHeaderHandles{
    "emf.header.handles", Grade::kMust, "MS-EMF 2.2.9",
    "The header's Handles leaves no room for an object",
    "Windows counts the reserved slot 0 in Handles, so a player may refuse a file with 0 and drop "
    "an object whose index equals Handles, although MS-EMF 3.1.1.1 allows for that index. Write "
    "the highest index plus one."};

constexpr Rule kObjectIndexRange{"emf.object.index-range", Grade::kHazard, "MS-EMF 3.1.1.1",
                                 "An object index is past the object table",
                                 "The header's Handles sizes the table. A reader that trusts the "
                                 "index reads or writes beyond it."};

constexpr Rule kObjectIndexZero{
    "emf.object.index-zero", Grade::kMust, "MS-EMF 2.3.8", "An object index is 0",
    "Slot 0 stands for the metafile itself. A player may ignore the record, so that drawing goes "
    "on with the objects that were selected before."};

constexpr Rule kObjectStockUnknown{
    "emf.object.unknown-stock", Grade::kHazard, "MS-EMF 2.1.31", "An index names no stock object",
    "An index with its top bit set picks from a table of 19 predefined objects. A reader that "
    "trusts this one reads outside that table."};

constexpr Rule kObjectStockColorSpace{
    "emf.object.stock-color-space", Grade::kMustHabit, "MS-EMF 2.3.8.7",
    "The default colour space is selected by a stock index",
    "Windows writes 0x80000014, one past the documented stock objects, for its sRGB colour space "
    "at the start of spooled pages."};

constexpr Rule kObjectStockChanged{
    "emf.object.stock-changed", Grade::kMust, "MS-EMF 2.3.8",
    "A stock object is deleted or changed",
    "Stock objects are shared and constant. A player may ignore the record; libraries that delete "
    "whatever they last selected write it."};

constexpr Rule kObjectUndefined{
    "emf.object.undefined", Grade::kMust, "MS-EMF 3.1.1.1",
    "An object is used before it is created",
    "Players ignore the record and go on with what was selected before, which may be the wrong "
    "colour or font. Usually the creating record was dropped."};

constexpr Rule kObjectDeleted{
    "emf.object.deleted", Grade::kMust, "MS-EMF 3.1.1.1", "An object is used after it is deleted",
    "The slot is empty, so a player may ignore the record, going on with what was selected before. "
    "It comes from writers that delete an object twice or reselect a saved one."};

constexpr Rule kObjectWrongKind{
    "emf.object.wrong-kind", Grade::kHazard, "MS-EMF 2.3.8", "An object is used as another kind",
    "The slot holds, say, a pen where the record needs a palette. A reader that does not check "
    "treats one structure as the other and reads or writes outside it."};

constexpr Rule kObjectOverwritten{
    "emf.object.overwritten", Grade::kAdvice, "MS-EMF 3.1.1.1",
    "An object is created in a slot that is in use",
    "The old object can no longer be deleted, so a player leaks it, and players differ on which of "
    "the two stays selected. Delete an object before reusing its index."};

constexpr Rule kPaletteRange{
    "emf.palette.range", Grade::kHazard, "MS-EMF 2.3.8", "A range of entries runs past the palette",
    "A reader that trusts the start and the count writes beyond the palette."};

const char* NameOf(ObjectKind kind) {
  constexpr const char* kNames[] = {"nothing", "nothing",   "a brush",       "a pen",
                                    "a font",  "a palette", "a colour space"};
  return kNames[static_cast<int>(kind)];
}

ObjectKind StockKind(uint32_t index) {
  if (index <= emf::kNullBrush || index == emf::kDcBrush) return ObjectKind::kBrush;
  if (index <= emf::kNullPen || index == emf::kDcPen) return ObjectKind::kPen;
  if (index == emf::kDefaultPalette) return ObjectKind::kPalette;
  return index >= emf::kOemFixedFont && index <= emf::kDefaultGuiFont ? ObjectKind::kFont
                                                                      : ObjectKind::kNever;
}

// The stock object's kind, or kNever once it has been reported as unknown.
ObjectKind CheckStock(const uint32_t& index, Context& context) {
  const ObjectKind kind = StockKind(index);
  if (kind == ObjectKind::kNever) {
    context.Report(kObjectStockUnknown, index,
                   "the index is 0x%X; expected 0x80000000 to 0x80000013, except 0x80000009",
                   index);
  }
  return kind;
}

void ReportWrongKind(const uint32_t& index, ObjectKind found, const char* expected,
                     Context& context) {
  context.Report(kObjectWrongKind, index, "object %s is %s; expected %s", FormatNumber(index),
                 NameOf(found), expected);
}

void ReportStockChanged(const uint32_t& index, Context& context) {
  context.Report(kObjectStockChanged, index,
                 "the index is 0x%X, a stock object; expected one that the file created", index);
}

}  // namespace

RuleList ObjectTableRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kHeaderHandles,         &kObjectIndexRange,   &kObjectIndexZero, &kObjectStockUnknown,
      &kObjectStockColorSpace, &kObjectStockChanged, &kObjectUndefined, &kObjectDeleted,
      &kObjectWrongKind,       &kObjectOverwritten,  &kPaletteRange};
  return kRules;
}

void ObjectTableRules::Check(const emf::Header& header, Context& context) {
  if (context.record_index() != 0 ||
      context.record_bytes().size() < static_cast<uint32_t>(emf::Header::Kind::kOriginal))
    return;
  handles_ = header.handles;
  if (handles_ == 0)
    context.Report(kHeaderHandles, header.handles, "Handles is 0; expected at least 1");
}

ObjectTableRules::Slot* ObjectTableRules::SlotAt(const uint32_t& index, Context& context) {
  if (index == 0) {
    context.Report(kObjectIndexZero, index, "the index is 0; expected at least 1");
    return nullptr;
  }
  if (index > handles_) {
    context.Report(kObjectIndexRange, index,
                   "the index is %s; expected less than %d, the header's Handles",
                   FormatNumber(index), handles_);
    return nullptr;
  }
  if (index >= slots_.size()) {
    if (!context.budget().Spend(index - slots_.size())) return nullptr;
    slots_.resize(index + 1);
  }
  return &slots_[index];
}

ObjectTableRules::Slot* ObjectTableRules::LiveSlot(const uint32_t& index, Context& context) {
  Slot* slot = SlotAt(index, context);
  if (slot == nullptr || slot->kind > Kind::kDeleted) return slot;
  if (slot->kind == Kind::kDeleted) {
    context.Report(kObjectDeleted, index, "object %d has been deleted; expected one that exists",
                   index);
  } else {
    context.Report(kObjectUndefined, index,
                   "object %d has not been created; expected one that exists", index);
  }
  return nullptr;
}

ObjectTableRules::Slot* ObjectTableRules::Create(const uint32_t& index, Kind kind,
                                                 Context& context) {
  Slot* slot = SlotAt(index, context);
  if (slot == nullptr) return nullptr;
  if (index == handles_) {
    context.Report(
        kHeaderHandles, index,
        "the index is %d, and so is the header's Handles; expected Handles to be at least %d",
        index, index + 1);
  }
  if (slot->kind > Kind::kDeleted) {
    context.Report(kObjectOverwritten, index, "slot %d still holds %s; expected it to be free",
                   index, NameOf(slot->kind));
  }
  *slot = {kind};
  return slot;
}

ObjectTableRules::Slot* ObjectTableRules::Use(const uint32_t& index, Kind kind, Context& context) {
  Slot* slot = emf::IsStockIndex(index) ? nullptr : LiveSlot(index, context);
  const Kind found = slot != nullptr            ? slot->kind
                     : emf::IsStockIndex(index) ? CheckStock(index, context)
                                                : Kind::kNever;
  if (found == kind) return slot;
  if (found != Kind::kNever) ReportWrongKind(index, found, NameOf(kind), context);
  return nullptr;
}

ObjectTableRules::Slot* ObjectTableRules::Change(const uint32_t& index, Kind kind,
                                                 Context& context) {
  if (emf::IsStockIndex(index) && StockKind(index) == kind) ReportStockChanged(index, context);
  return Use(index, kind, context);
}

void ObjectTableRules::Check(const emf::CreatePalette& record, Context& context) {
  if (Slot* slot = Create(record.index, Kind::kPalette, context))
    slot->palette_length = record.palette.length;
}

void ObjectTableRules::Check(const emf::SelectObject& record, Context& context) {
  if (emf::IsStockIndex(record.index)) {
    // 2.3.8.5 allows any stock object here, the default palette included.
    CheckStock(record.index, context);
  } else if (const Slot* slot = LiveSlot(record.index, context);
             slot != nullptr && slot->kind >= Kind::kPalette) {
    ReportWrongKind(record.index, slot->kind, "a brush, pen or font", context);
  }
}

void ObjectTableRules::Check(const emf::DeleteObject& record, Context& context) {
  if (emf::IsStockIndex(record.index)) {
    if (CheckStock(record.index, context) != Kind::kNever)
      ReportStockChanged(record.index, context);
  } else if (Slot* slot = LiveSlot(record.index, context)) {
    slot->kind = Kind::kDeleted;
  }
}

void ObjectTableRules::Check(const emf::SetColorSpace& record, Context& context) {
  constexpr uint32_t kStockColorSpace = 0x80000014;
  if (record.index == kStockColorSpace) {
    context.Report(kObjectStockColorSpace, record.index,
                   "ihCS is 0x%X; expected a colour space that the file created", record.index);
  } else {
    Use(record.index, Kind::kColorSpace, context);
  }
}

void ObjectTableRules::Check(const emf::DeleteColorSpace& record, Context& context) {
  if (Slot* slot = Use(record.index, Kind::kColorSpace, context)) slot->kind = Kind::kDeleted;
}

void ObjectTableRules::Check(const emf::SetPaletteEntries& record, Context& context) {
  CheckEntryRange(record.index, record.start, record.length, context);
}

void ObjectTableRules::Check(const emf::ColorCorrectPalette& record, Context& context) {
  CheckEntryRange(record.index, record.start, record.length, context);
}

void ObjectTableRules::Check(const emf::ResizePalette& record, Context& context) {
  Slot* slot = Change(record.index, Kind::kPalette, context);
  if (slot != nullptr && record.length >= 1 && record.length <= emf::ResizePalette::kMaxLength) {
    slot->palette_length = static_cast<uint16_t>(record.length);
  }
}

void ObjectTableRules::CheckEntryRange(const uint32_t& index, const uint32_t& start,
                                       const uint32_t& length, Context& context) {
  const Slot* slot = Change(index, Kind::kPalette, context);
  if (slot == nullptr || uint64_t{start} + length <= slot->palette_length) return;
  context.Report(kPaletteRange, start >= slot->palette_length ? start : length,
                 "%d entries from %d run past the palette's %d", length, start,
                 slot->palette_length);
}

}  // namespace emflint::emf_rules
