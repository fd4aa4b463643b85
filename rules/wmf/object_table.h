#ifndef EMFLINT_RULES_WMF_OBJECT_TABLE_H_
#define EMFLINT_RULES_WMF_OBJECT_TABLE_H_

#include <functional>
#include <optional>
#include <queue>
#include <vector>

#include "rules/context.h"
#include "rules/gdi/saved_state.h"
#include "rules/wmf/text.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// The object table, the save stack, and what is selected.
class ObjectTableRules {
 public:
  static RuleList Rules();

  void Check(const wmf::Header& header, Context& /*context*/) { table_size_ = header.objects; }

  template <typename Record>
  requires(TakesSlot(Record::kType)) void Check(const Record& record, Context& context) {
    Slot slot{KindOf(Record::kType)};
    if constexpr (Record::kType == wmf::RecordType::kCreateFontIndirect)
      slot.char_set = record.font.traits.char_set;
    if constexpr (Record::kType == wmf::RecordType::kCreatePalette)
      slot.palette = AddPalette(record.length);
    Create(slot, context);
  }
  // A damaged object takes its slot all the same.
  template <typename Record>
  requires(TakesSlot(Record::kType)) void CheckDamaged(const Record& record, Context& context) {
    Check(record, context);
  }

  void Check(const wmf::DeleteObject& record, Context& context);
  void Check(const wmf::SelectObject& record, Context& context);
  void Check(const wmf::SelectPalette& record, Context& context);
  void Check(const wmf::SelectClipRegion& record, Context& context);

  template <wmf::RecordType Type>
  void Check(const wmf::RegionRecord<Type>& record, Context& context) {
    Use(record.region, Kind::kRegion, context);
    if (wmf::RegionRecord<Type>::kHasBrush) Use(record.brush, Kind::kBrush, context);
  }

  void Check(const wmf::SetPalEntries& record, Context& context) {
    CheckPaletteRange(record.start, record.length, context);
  }
  void Check(const wmf::AnimatePalette& record, Context& context) {
    CheckPaletteRange(record.start, record.length, context);
  }
  void Check(const wmf::ResizePalette& record, Context& context);

  void Check(const wmf::SaveDc& /*record*/, Context& context) { state_.Save(context); }
  void Check(const wmf::RestoreDc& record, Context& context);

  void Check(const wmf::SetTextAlign& record, Context& /*context*/) {
    state_->text.right_to_left = (record.alignment.bits & common::TextAlignment::kRightToLeft) != 0;
  }
  void Check(const wmf::TextOut& record, Context& context) {
    CheckText(record, state_->text, context);
  }
  void Check(const wmf::ExtTextOut& record, Context& context) {
    CheckText(record, state_->text, context);
  }

  void Finish(Context& context) const;

 private:
  enum class Kind : uint8_t { kDeleted, kBrush, kPen, kFont, kPalette, kRegion };

  struct Slot {
    Kind kind = Kind::kDeleted;
    common::CharacterSet char_set = common::CharacterSet::kDefault;
    size_t palette = 0;  // in palette_sizes_
  };

  struct State {
    TextState text;
    std::optional<size_t> palette;
  };

  static Kind KindOf(wmf::RecordType type);
  static const char* NameOf(Kind kind);
  size_t AddPalette(uint16_t length);
  void Create(const Slot& slot, Context& context);
  // Null, after a finding, when the slot is empty or holds another kind of object.
  Slot* Use(const uint16_t& index, std::optional<Kind> kind, Context& context);
  // Null, after a finding, when none is selected.
  uint16_t* SelectedPaletteSize(Context& context);
  void CheckPaletteRange(const uint16_t& start, const uint16_t& length, Context& context);

  uint16_t table_size_ = 0;
  std::vector<Slot> slots_;
  std::priority_queue<uint16_t, std::vector<uint16_t>, std::greater<>> freed_;
  std::vector<uint16_t> palette_sizes_;  // a selected palette outlives its slot
  gdi_rules::SavedState<State> state_;
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_OBJECT_TABLE_H_
