#ifndef EMFLINT_VALIDATOR_LINT_EMFPLUS_REPLAY_H_
#define EMFLINT_VALIDATOR_LINT_EMFPLUS_REPLAY_H_

#include <memory>

#include "rules/render/dual.h"
#include "validator/lint/emf_replay.h"
#include "validator/playback/emfplus/player.h"

namespace emflint {

// Plays an EMF's EMF+ half, and decides which half makes the picture.
class EmfPlusReplay {
 public:
  EmfPlusReplay(Run& run, Context& context, EmfReplay& gdi_half)
      : run_(run), context_(context), gdi_half_(gdi_half) {}

  // Every EMF record comes here too: the EMF+ half includes those after EmfPlusGetDC.
  template <typename Record>
  void PlayGdi(const Record& record, bool damaged) {
    if (half_ == nullptr || !half_->player.lends_dc()) return;
    if constexpr (constexpr bool kSkipped = emf::IsSkipped(Record::kType); !kSkipped) {
      half_->player.gdi().Step(record, damaged);
      ObserveGdi();
    } else if (emf::PayloadOf(record) != nullptr) {
      AssumeInk();
    }
  }

  // `record` is the current one of `context`, which is the EMF+ stream's.
  template <typename Record>
  void Play(const Record& record, bool damaged, Context& context) {
    constexpr bool kIsDriverString = Record::kType == emfplus::RecordType::kDrawDriverString;
    constexpr bool kIsText = kIsDriverString || Record::kType == emfplus::RecordType::kDrawString;
    if constexpr (Record::kType == emfplus::RecordType::kHeader) Begin(record, context);
    if (half_ == nullptr) return;
    half_->player.Step(record, damaged);
    Observe(kIsText, context);
    if constexpr (kIsDriverString) {
      CheckText(record.flags, (record.options & emfplus::kDriverCmapLookup) == 0, context);
    } else if constexpr (kIsText) {
      CheckText(record.flags, false, context);
    }
  }

  // Stands in for EMF+ records that could not be reached.
  void AssumeInk();

  // Finishes both halves.
  void Finish(bool reached_end);

 private:
  struct PlusHalf {
    PlusHalf(std::unique_ptr<Stage> own_stage, const gdi::Placement& placement,
             raster::FontLibrary* fonts, render_rules::DualRules dual_rules)
        : stage(std::move(own_stage)),
          player(stage->canvas(), placement, {.fonts = fonts, .bitmaps = &bitmaps}),
          rules(std::move(dual_rules)) {}

    std::unique_ptr<Stage> stage;
    gdiplus::BitmapCache bitmaps;
    emfplus::Player player;
    render_rules::DualRules rules;
  };

  void Begin(const emfplus::Header& header, Context& context);
  void Observe(bool is_text, const Context& context);
  void ObserveGdi();
  void CheckText(uint16_t flags, bool glyph_indexes, Context& context) const;

  Run& run_;
  Context& context_;
  EmfReplay& gdi_half_;
  std::unique_ptr<PlusHalf> half_;  // null for a file that GDI+ plays as plain EMF
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_EMFPLUS_REPLAY_H_
