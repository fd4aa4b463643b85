#include "validator/playback/emf/text_records.h"

#include <type_traits>

#include "validator/format/field/text.h"
#include "validator/playback/gdi/convert.h"

namespace emflint::emf {
namespace {

gdi::TextOut TextOutAt(PointL reference, uint32_t options, const RectL& rectangle,
                       const TextScale& scale) {
  gdi::TextOut text = {
      .reference = gdi::PointOf(reference), .options = options, .unit_size = {scale.x, scale.y}};
  if (scale.mode == GraphicsMode::kAdvanced) text.mode = gdi::GraphicsMode::kAdvanced;
  if ((options & kTextNoRect) == 0) text.rectangle = gdi::RectOf(rectangle);
  return text;
}

template <typename Char>
gdi::TextFacts PlayEmrText(gdi::DeviceContext& dc, const EmrText<Char>& source,
                           const TextScale& scale) {
  gdi::TextOut text = TextOutAt(source.reference, source.options, source.rectangle, scale);
  if constexpr (std::is_same_v<Char, char>) {
    text.narrow = source.string;
  } else {
    text.wide = source.string;
  }
  text.advances = source.advances;
  return DrawText(dc, text);
}

gdi::TextFacts PlayEmrTexts(gdi::DeviceContext& dc, const auto& record) {
  constexpr uint64_t kStepsPerString = 64;
  gdi::TextFacts all;
  for (const auto& text : record.texts) {
    if (!dc.budget().Spend(kStepsPerString)) break;
    const gdi::TextFacts facts = PlayEmrText(dc, text, record.scale);
    all.symbols |= facts.symbols;
    all.glyph_indexes |= facts.glyph_indexes;
  }
  return all;
}

}  // namespace

gdi::Font FontOf(const ExtCreateFontIndirectW& record) {
  const LogFont& source = record.font;
  gdi::Font font = gdi::FontWith(source.traits);
  font.height = source.height;
  font.width = source.width;
  font.escapement = source.escapement;
  font.orientation = source.orientation;
  font.weight = source.weight;
  for (const char16_t unit : UpToNul(source.face_name)) font.face += unit;
  return font;
}

gdi::TextFacts Play(gdi::DeviceContext& dc, const ExtTextOutA& record) {
  return PlayEmrText(dc, record.text, record.scale);
}

gdi::TextFacts Play(gdi::DeviceContext& dc, const ExtTextOutW& record) {
  return PlayEmrText(dc, record.text, record.scale);
}

gdi::TextFacts Play(gdi::DeviceContext& dc, const PolyTextOutA& record) {
  return PlayEmrTexts(dc, record);
}

gdi::TextFacts Play(gdi::DeviceContext& dc, const PolyTextOutW& record) {
  return PlayEmrTexts(dc, record);
}

gdi::TextFacts Play(gdi::DeviceContext& dc, const SmallTextOut& record) {
  gdi::TextOut text = TextOutAt(record.reference, record.options, record.rectangle, record.scale);
  text.narrow = record.narrow;
  text.wide = record.wide;
  return DrawText(dc, text);
}

}  // namespace emflint::emf
