#include "validator/lint/emfplus_replay.h"

#include "rules/render/text.h"
#include "validator/raster/font/families.h"

namespace emflint {

void EmfPlusReplay::Begin(const emfplus::Header& header, Context& context) {
  const Half wanted = run_.options.picture ? run_.options.picture->half : Half::kAuto;
  // A nested metafile is drawn, and so judged, as a part of the picture that holds it.
  if (half_ != nullptr || gdi_half_.stage() == nullptr || context_.depth() > 0 ||
      wanted == Half::kGdi)
    return;
  if (context_.record_index() != emfplus::kHeaderRecordIndex && wanted == Half::kAuto) {
    if (!header.dual())
      gdi_half_.stage()->rules().NotReplayed("EMF+ with a misplaced header", context);
    return;
  }
  std::unique_ptr<Stage> stage = gdi_half_.MakeStage();
  if (stage == nullptr) return;
  const gdi::Placement& placement = gdi_half_.placement();
  render_rules::DualRules rules(header, placement.device, stage->canvas().bounds(), context);
  half_ = std::make_unique<PlusHalf>(std::move(stage), placement, run_.fonts, std::move(rules));
  if (header.dual()) gdi_half_.CompareThrough(half_->rules.likeness());
}

void EmfPlusReplay::Observe(bool is_text, const Context& context) {
  gdiplus::Graphics& graphics = half_->player.graphics();
  const raster::DrawFacts drawn = graphics.canvas().TakeFacts();
  if (half_->rules.is_dual()) {
    half_->rules.likeness().Observe(render_rules::Likeness::Source::kPlus, drawn, is_text,
                                    context.budget());
    half_->rules.ObserveTranslucent(graphics.TakeTranslucentArea(), context);
  }
  half_->stage->rules().Observe(
      {drawn, graphics.TakeIncidents(), graphics.clip(), graphics.is_collapsed()}, context);
}

// The GDI half has the same record, and has told the likeness about it.
void EmfPlusReplay::ObserveGdi() {
  half_->stage->rules().Observe(half_->player.gdi().dc(), context_);
}

void EmfPlusReplay::AssumeInk() {
  if (half_ == nullptr) return;
  half_->stage->canvas().AssumeInk();
  Observe(false, context_);
}

void EmfPlusReplay::CheckText(uint16_t flags, bool glyph_indexes, Context& context) const {
  const gdiplus::Font* font = half_->player.font(emfplus::ObjectIdOf(flags));
  if (font == nullptr) return;
  render_rules::CheckText(
      {.symbols = raster::SymbolSetOf({.family = font->family}) != raster::SymbolSet::kNone,
       .glyph_indexes = glyph_indexes},
      {.face = font->family}, context);
}

void EmfPlusReplay::Finish(bool reached_end) {
  if (half_ == nullptr) return gdi_half_.Finish(reached_end);
  if (reached_end) {
    const auto half_of = [](Stage& stage) {
      return render_rules::DualRules::Half{stage.canvas().image(), stage.rules().IsBlank()};
    };
    half_->rules.Judge(half_of(*half_->stage), half_of(*gdi_half_.stage()), context_);
  }
  gdi_half_.Finish(reached_end, half_->stage.get());
}

}  // namespace emflint
