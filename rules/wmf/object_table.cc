#include "rules/wmf/object_table.h"

namespace emflint::wmf_rules {
namespace {

constexpr Rule kTableFull{
    "wmf.object.table-full", Grade::kHazard, "MS-WMF 2.3.4",
    "More objects exist at once than the header allows",
    "Readers allocate a table of NumberOfObjects slots. One that stores the new object without "
    "looking writes past it; one that looks drops the object, and draws with another."};

constexpr Rule kIndexRange{
    "wmf.object.index-range", Grade::kHazard, "MS-WMF 2.3.4", "An object index lies past the table",
    "The table has the header's NumberOfObjects slots, counted from 0. A reader that trusts the "
    "index takes the memory beyond it for an object."};

constexpr Rule kObjectUndefined{
    "wmf.object.undefined", Grade::kMust, "MS-WMF 2.3.4",
    "An object is used before any is created in its slot",
    "Each new object takes the lowest free slot; writers that number their objects in some other "
    "way get this wrong. A player may ignore the record, so that drawing goes on with the previous "
    "object."};

constexpr Rule kObjectDeleted{
    "wmf.object.deleted", Grade::kMust, "MS-WMF 2.3.4", "An object is used after it was deleted",
    "A player may ignore the record, so that drawing goes on with the previous object. A reader "
    "that does not clear the slot uses, or frees again, memory that it has freed."};

constexpr Rule kObjectKind{"wmf.object.wrong-kind", Grade::kHazard, "MS-WMF 2.3.4",
                           "An index names the wrong kind of object",
                           "The slot holds, say, a pen where the record needs a region. A reader "
                           "that does not look takes the one structure for the other."};

constexpr Rule kSelectPalette{"wmf.object.select-palette", Grade::kMust, "MS-WMF 2.3.4.10",
                              "META_SELECTOBJECT names a palette",
                              "That record cannot select one, so colours that refer to the palette "
                              "come out wrong. Use META_SELECTPALETTE."};

constexpr Rule kNullRegion{"wmf.object.null-region", Grade::kMustHabit, "MS-WMF 2.3.4.9",
                           "The clipping region is object 0, which is no region",
                           "Windows records the removal of the clip as index 0, whatever that slot "
                           "holds; Excel's thumbnails are full of it. Players remove the clip."};

constexpr Rule kNoPalette{"wmf.palette.not-selected", Grade::kMust, "MS-WMF 2.3.5.19",
                          "A palette is changed before one is selected",
                          "These records act on the palette of the last META_SELECTPALETTE. The "
                          "default palette cannot change, so a player may ignore them."};

constexpr Rule kPaletteRange{
    "wmf.palette.range", Grade::kHazard, "MS-WMF 2.2.1.3",
    "Entries are set past the end of the palette",
    "A reader that trusts Start and NumberOfEntries writes beyond the selected palette."};

constexpr Rule kRestoreDepth{
    "wmf.state.restore-depth", Grade::kHazard, "MS-WMF 2.3.5.10",
    "A state is restored that was not saved",
    "A reader that indexes its stack with the level leaves the stack. Played directly, the record "
    "can also discard states of the program that shows the picture."};

constexpr Rule kRestoreZero{
    "wmf.state.restore-zero", Grade::kMust, "MS-WMF 2.3.5.10", "A state is restored at level 0",
    "Levels count up from 1 or back from -1. A program that passes on the result of a failed save "
    "records 0. A player may ignore it, or restore the latest state."};

constexpr Rule kUnrestored{
    "wmf.state.unrestored", Grade::kAdvice, "MS-WMF 2.3.5.11", "Saved states are never restored",
    "A WMF is played straight on its host's device context, so the states stay on the host's "
    "stack, and the host's own restore finds the wrong one."};

}  // namespace

RuleList ObjectTableRules::Rules() {
  static constexpr const Rule* kRules[] = {&kTableFull,     &kIndexRange,  &kObjectUndefined,
                                           &kObjectDeleted, &kObjectKind,  &kSelectPalette,
                                           &kNullRegion,    &kNoPalette,   &kPaletteRange,
                                           &kRestoreDepth,  &kRestoreZero, &kUnrestored};
  return kRules;
}

ObjectTableRules::Kind ObjectTableRules::KindOf(wmf::RecordType type) {
  switch (type) {
    case wmf::RecordType::kCreatePenIndirect:
      return Kind::kPen;
    case wmf::RecordType::kCreateFontIndirect:
      return Kind::kFont;
    case wmf::RecordType::kCreatePalette:
      return Kind::kPalette;
    case wmf::RecordType::kCreateRegion:
      return Kind::kRegion;
    default:
      return Kind::kBrush;
  }
}

const char* ObjectTableRules::NameOf(Kind kind) {
  constexpr const char* kNames[] = {"deleted", "a brush",   "a pen",
                                    "a font",  "a palette", "a region"};
  return kNames[static_cast<int>(kind)];
}

size_t ObjectTableRules::AddPalette(uint16_t length) {
  palette_sizes_.push_back(length);
  return palette_sizes_.size() - 1;
}

// An object past the table is kept, so that one wrong count in the header is the only finding.
void ObjectTableRules::Create(const Slot& slot, Context& context) {
  size_t index = slots_.size();
  if (!freed_.empty()) {
    index = freed_.top();
    freed_.pop();
    slots_[index] = slot;
  } else if (index <= UINT16_MAX) {
    slots_.push_back(slot);
  }
  if (index >= table_size_) {
    context.ReportRecord(kTableFull,
                         "the header's NumberOfObjects is %d; expected at least %d for this object",
                         table_size_, index + 1);
  }
}

ObjectTableRules::Slot* ObjectTableRules::Use(const uint16_t& index, std::optional<Kind> kind,
                                              Context& context) {
  if (index >= slots_.size() && index >= table_size_) {
    context.Report(kIndexRange, index, "the index is %d; expected less than NumberOfObjects, %d",
                   index, table_size_);
  } else if (index >= slots_.size()) {
    context.Report(kObjectUndefined, index,
                   "the index is %d; expected less than %d, the slots filled so far", index,
                   slots_.size());
  } else if (slots_[index].kind == Kind::kDeleted) {
    context.Report(kObjectDeleted, index, "object %d was deleted; expected one that exists", index);
  } else if (kind && slots_[index].kind != *kind) {
    context.Report(kObjectKind, index, "object %d is %s; expected %s", index,
                   NameOf(slots_[index].kind), NameOf(*kind));
  } else {
    return &slots_[index];
  }
  return nullptr;
}

void ObjectTableRules::Check(const wmf::DeleteObject& record, Context& context) {
  if (Slot* slot = Use(record.index, std::nullopt, context)) {
    *slot = {};
    freed_.push(record.index);
  }
}

void ObjectTableRules::Check(const wmf::SelectObject& record, Context& context) {
  const Slot* slot = Use(record.index, std::nullopt, context);
  if (slot == nullptr) return;
  if (slot->kind == Kind::kFont) state_->text.char_set = slot->char_set;
  if (slot->kind == Kind::kPalette) {
    context.Report(kSelectPalette, record.index,
                   "object %d is a palette; expected a pen, brush, font or region", record.index);
  }
}

void ObjectTableRules::Check(const wmf::SelectPalette& record, Context& context) {
  if (const Slot* slot = Use(record.index, Kind::kPalette, context))
    state_->palette = slot->palette;
}

void ObjectTableRules::Check(const wmf::SelectClipRegion& record, Context& context) {
  if (record.index != 0) {
    Use(record.index, Kind::kRegion, context);
  } else if (slots_.empty() || slots_[0].kind != Kind::kRegion) {
    context.Report(kNullRegion, record.index, "object 0 is %s; expected a region",
                   slots_.empty() ? "not yet created" : NameOf(slots_[0].kind));
  }
}

uint16_t* ObjectTableRules::SelectedPaletteSize(Context& context) {
  if (const std::optional<size_t> palette = state_->palette) return &palette_sizes_[*palette];
  context.ReportRecord(kNoPalette,
                       "the default palette is in use; expected META_SELECTPALETTE before this");
  return nullptr;
}

void ObjectTableRules::CheckPaletteRange(const uint16_t& start, const uint16_t& length,
                                         Context& context) {
  const uint16_t* size = SelectedPaletteSize(context);
  if (size == nullptr || start + length <= *size) return;
  context.Report(kPaletteRange, start >= *size ? start : length,
                 "%d entries from %d end at %d; expected at most %d, the size of the palette",
                 length, start, start + length, *size);
}

void ObjectTableRules::Check(const wmf::ResizePalette& record, Context& context) {
  if (uint16_t* size = SelectedPaletteSize(context)) *size = record.length;
}

void ObjectTableRules::Check(const wmf::RestoreDc& record, Context& context) {
  if (record.level == 0) {
    context.Report(kRestoreZero, record.level, "nSavedDC is 0; expected a level above or below it");
  } else if (!state_.Restore(record.level)) {
    context.Report(kRestoreDepth, record.level, "nSavedDC is %d but only %d states are saved",
                   record.level, state_.depth());
  }
}

void ObjectTableRules::Finish(Context& context) const {
  if (state_.depth() == 0) return;
  context.ReportAt(kUnrestored, context.PlaceOfRecord(),
                   "%d states are still saved at META_EOF; expected none", state_.depth());
}

}  // namespace emflint::wmf_rules
