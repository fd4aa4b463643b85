#ifndef EMFLINT_RULES_EMF_OBJECT_TABLE_H_
#define EMFLINT_RULES_EMF_OBJECT_TABLE_H_

#include <cstdint>
#include <vector>

#include "rules/context.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// Object indexes against the table: its size, and what each slot holds at the time.
class ObjectTableRules {
 public:
  enum class Kind : uint8_t { kNever, kDeleted, kBrush, kPen, kFont, kPalette, kColorSpace };

  // What a record of this type creates; kNever for most.
  static constexpr Kind CreatedBy(emf::RecordType type) {
    using enum emf::RecordType;
    if (type == kCreateBrushIndirect || type == kCreateMonoBrush ||
        type == kCreateDibPatternBrushPt)
      return Kind::kBrush;
    if (type == kCreatePen || type == kExtCreatePen) return Kind::kPen;
    if (type == kCreateColorSpace || type == kCreateColorSpaceW) return Kind::kColorSpace;
    if (type == kExtCreateFontIndirectW) return Kind::kFont;
    return type == kCreatePalette ? Kind::kPalette : Kind::kNever;
  }

  static RuleList Rules();

  void Check(const emf::Header& header, Context& context);
  void CheckDamaged(const emf::Header& header, Context& context) { Check(header, context); }

  template <typename Record>
  requires(CreatedBy(Record::kType) != Kind::kNever) void Check(const Record& record,
                                                                Context& context) {
    Create(record.index, CreatedBy(Record::kType), context);
  }
  // A damaged object still takes its slot, or each use of it would be reported as well.
  template <typename Record>
  requires(CreatedBy(Record::kType) != Kind::kNever) void CheckDamaged(const Record& record,
                                                                       Context& context) {
    if (context.record_bytes().size() > emf::kRecordPrefixSize) Check(record, context);
  }
  void Check(const emf::CreatePalette& record, Context& context);

  void Check(const emf::SelectObject& record, Context& context);
  void Check(const emf::DeleteObject& record, Context& context);
  void Check(const emf::FillRgn& record, Context& context) {
    Use(record.brush, Kind::kBrush, context);
  }
  void Check(const emf::FrameRgn& record, Context& context) {
    Use(record.brush, Kind::kBrush, context);
  }
  void Check(const emf::SelectPalette& record, Context& context) {
    Use(record.index, Kind::kPalette, context);
  }
  void Check(const emf::SetPaletteEntries& record, Context& context);
  void Check(const emf::ResizePalette& record, Context& context);
  void Check(const emf::ColorCorrectPalette& record, Context& context);
  void Check(const emf::SetColorSpace& record, Context& context);
  void Check(const emf::DeleteColorSpace& record, Context& context);

 private:
  struct Slot {
    Kind kind = Kind::kNever;
    uint16_t palette_length = 0;
  };

  // These report a bad index, and return null for one and for a stock object.
  Slot* SlotAt(const uint32_t& index, Context& context);
  Slot* LiveSlot(const uint32_t& index, Context& context);
  Slot* Create(const uint32_t& index, Kind kind, Context& context);
  Slot* Use(const uint32_t& index, Kind kind, Context& context);
  Slot* Change(const uint32_t& index, Kind kind, Context& context);

  void CheckEntryRange(const uint32_t& index, const uint32_t& start, const uint32_t& length,
                       Context& context);

  uint32_t handles_ = UINT16_MAX;  // the most there can be, until a header says
  std::vector<Slot> slots_;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_OBJECT_TABLE_H_
