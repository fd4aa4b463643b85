// The object table, pens, brushes, fonts, palettes and colour spaces.
#include "tests/rules/cases.h"
#include "tests/support/files.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;
using common::BrushStyle;
using common::HatchStyle;

CreatePalette TwoColors(uint8_t flags = 0) {
  return {.palette = {.entries = Items<common::PaletteEntry>({{}, {1, 2, 3, flags}})}};
}
SetPaletteEntries OneEntryAt(uint32_t start) {
  return {.start = start, .entries = Items<common::PaletteEntry>({{}})};
}

RULE_CASE("emf.object.index-range", Emf(CreatePen{.index = 17}), Emf(CreatePen{.index = 16}));
RULE_CASE("emf.object.index-range", Emf(CreatePen{.index = kBlackPen}),
          Emf(SelectObject{kBlackPen}));
RULE_CASE("emf.object.index-range", Emf(SelectObject{0x7FFFFFFF}), Emf(SelectObject{kWhiteBrush}));
RULE_CASE("emf.object.index-zero", Emf(SelectObject{0}), Emf(SelectObject{1}));
RULE_CASE("emf.object.index-zero", Emf(DeleteObject{0}), Emf(DeleteObject{1}));
RULE_CASE("emf.object.index-zero", Emf(SelectPalette{0}), Emf(SelectPalette{}));
RULE_CASE("emf.object.unknown-stock", Emf(SelectObject{0x80000014}), Emf(SelectObject{kDcPen}));
RULE_CASE("emf.object.unknown-stock", Emf(SelectObject{0x80000009}),
          Emf(SelectObject{kOemFixedFont}));
RULE_CASE("emf.object.unknown-stock", Emf(SetColorSpace{0x80000015}),
          Emf(SetColorSpace{0x80000014}));
RULE_CASE("emf.object.stock-color-space", Emf(SetColorSpace{0x80000014}),
          Emf(CreateColorSpace{}, SetColorSpace{}));
RULE_CASE("emf.object.stock-changed", Emf(DeleteObject{kBlackPen}),
          Emf(CreatePen{}, DeleteObject{}));
RULE_CASE("emf.object.stock-changed", Emf(ResizePalette{kDefaultPalette}),
          Emf(SelectPalette{kDefaultPalette}));
RULE_CASE("emf.object.undefined", Emf(SelectObject{}, CreatePen{}),
          Emf(CreatePen{}, SelectObject{}));
// A damaged object is reported once, not again at each use.
RULE_CASE("emf.object.undefined", Emf(SelectObject{}),
          Emf(Resized(Encode(CreatePen{}), 16), SelectObject{}));
RULE_CASE("emf.object.deleted", Emf(CreatePen{}, DeleteObject{}, SelectObject{}),
          Emf(CreatePen{}, DeleteObject{}, CreatePen{}, SelectObject{}));
RULE_CASE("emf.object.deleted", Emf(CreateColorSpace{}, DeleteColorSpace{}, SetColorSpace{}),
          Emf(CreateColorSpace{}, SetColorSpace{}, DeleteColorSpace{}));
RULE_CASE("emf.object.wrong-kind", Emf(CreatePen{}, FillRgn{.brush = 1}),
          Emf(CreateBrushIndirect{}, FillRgn{.brush = 1}));
RULE_CASE("emf.object.wrong-kind", Emf(FrameRgn{.brush = kNullPen}),
          Emf(FrameRgn{.brush = kNullBrush}));
RULE_CASE("emf.object.wrong-kind", Emf(TwoColors(), SelectObject{}),
          Emf(TwoColors(), SelectPalette{1}));
RULE_CASE("emf.object.overwritten", Emf(CreatePen{}, CreateBrushIndirect{}),
          Emf(CreatePen{}, DeleteObject{}, CreateBrushIndirect{}));
RULE_CASE("emf.palette.range", Emf(TwoColors(), OneEntryAt(2)), Emf(TwoColors(), OneEntryAt(1)));
RULE_CASE("emf.palette.range", Emf(TwoColors(), OneEntryAt(UINT32_MAX)),
          Emf(TwoColors(), ResizePalette{.length = 3}, OneEntryAt(2)));
RULE_CASE("emf.palette.range", Emf(TwoColors(), ColorCorrectPalette{.length = 3}),
          Emf(TwoColors(), ColorCorrectPalette{.length = 2}));
RULE_CASE("emf.palette.entry-flags", Emf(TwoColors(4)), Emf(TwoColors()));

constexpr uint32_t kGeometricPen = common::PenStyle::kGeometric;
File Pen(const LogPen& pen) { return Emf(CreatePen{.pen = pen}); }
File ExtendedPen(const LogPenEx& pen) { return Emf(ExtCreatePen{.pen = pen}); }
File DashedPen(uint32_t line, std::initializer_list<uint32_t> dashes) {
  return ExtendedPen({.style = {kGeometricPen | line}, .dashes = Items(dashes)});
}

RULE_CASE("emf.pen.cosmetic-width", Pen({.width = {0, 1}}), Pen({.width = {1, 7}}));
RULE_CASE("emf.pen.cosmetic-width", ExtendedPen({.width = 2}),
          ExtendedPen({.style = {kGeometricPen}, .width = 2}));
RULE_CASE("emf.pen.alternate", ExtendedPen({.style = {kGeometricPen | 8}}),
          ExtendedPen({.style = {8}}));
RULE_CASE("emf.pen.pattern",
          ExtendedPen({.style = {kGeometricPen}, .brush_style = BrushStyle::kPattern}),
          ExtendedPen({.style = {kGeometricPen}, .brush_style = BrushStyle::kHatched}));
RULE_CASE("emf.pen.pattern-usage",
          ExtendedPen({.brush_style = BrushStyle::kDibPattern, .color = {3}}),
          ExtendedPen({.brush_style = BrushStyle::kDibPattern, .color = {2}}));
RULE_CASE("emf.pen.null-brush", ExtendedPen({.brush_style = BrushStyle::kNull}),
          ExtendedPen({.style = {5}, .brush_style = BrushStyle::kNull}));
RULE_CASE("emf.pen.cosmetic-hatch",
          ExtendedPen({.brush_style = BrushStyle::kHatched,
                       .hatch = HatchStyle::kDitheredTextColor}),
          ExtendedPen({.brush_style = BrushStyle::kHatched, .hatch = HatchStyle::kSolidTextColor}));
RULE_CASE("emf.pen.unused-dashes", DashedPen(1, {4}), DashedPen(7, {4}));
RULE_CASE("emf.pen.no-dashes", DashedPen(7, {}), DashedPen(7, {4}));
RULE_CASE("emf.pen.no-dashes", Pen({.style = {7}}), Pen({.style = {6}}));
RULE_CASE("emf.pen.zero-dashes", DashedPen(7, {0, 0}), DashedPen(7, {0, 1}));

RULE_CASE("gdi.color.palette", Emf(SetTextColor{{0, 0, 0, 2}}), Emf(SetTextColor{{2, 2, 2, 0}}));
RULE_CASE("gdi.color.palette", Pen({.color = {0, 0, 0, 1}}), Pen({.color = {0, 0, 0, 3}}));
RULE_CASE("gdi.color.reserved", Emf(SetBkColor{{0, 0, 0, 255}}), Emf(SetBkColor{{0, 0, 0, 2}}));
RULE_CASE("gdi.color.reserved", Emf(SetPixelV{.color = {0, 0, 0, 3}}), Emf(SetPixelV{}));
RULE_CASE("gdi.color.reserved", Emf(ExtFloodFill{.color = {0, 0, 0, 3}}), Emf(ExtFloodFill{}));
RULE_CASE("gdi.color.reserved", ExtendedPen({.color = {0, 0, 0, 3}}), ExtendedPen({}));
RULE_CASE("gdi.color.reserved",
          Emf(CreateBrushIndirect{.brush = {BrushStyle::kSolid, {0, 0, 0, 255}}}),
          Emf(CreateBrushIndirect{.brush = {BrushStyle::kNull, {0, 0, 0, 255}}}));

File FontOfSize(uint32_t size) { return Emf(Resized(Encode(ExtCreateFontIndirectW{}), 12 + size)); }
File FontOf(const LogFont& font) { return Emf(ExtCreateFontIndirectW{.font = font}); }
Array<char16_t> Letters(size_t count) { return Text(std::u16string(count, u'a')); }

RULE_CASE("emf.font.bare", FontOfSize(92), FontOfSize(320));
RULE_CASE("emf.font.size", FontOfSize(316), FontOfSize(320));
RULE_CASE("emf.font.size", FontOfSize(352), FontOfSize(356));
RULE_CASE("emf.font.size", FontOfSize(424), FontOfSize(420));
RULE_CASE("emf.font.unterminated", FontOf({.face_name = Letters(32)}),
          FontOf({.face_name = Letters(31)}));
RULE_CASE("emf.font.unterminated", Emf(ExtCreateFontIndirectW{.full_name = Letters(64)}),
          Emf(ExtCreateFontIndirectW{.full_name = Letters(63)}));
RULE_CASE("emf.font.unterminated", Emf(ExtCreateFontIndirectW{.style = Letters(32)}),
          Emf(ExtCreateFontIndirectW{.style = Letters(31)}));
RULE_CASE("emf.font.unterminated", Emf(ExtCreateFontIndirectW{.script = Letters(32)}),
          Emf(ExtCreateFontIndirectW{.script = Letters(31)}));
RULE_CASE("gdi.font.obsolete-clip-precision", FontOf({.traits = {.clip_precision = 0x01}}),
          FontOf({.traits = {.clip_precision = 0x02}}));
RULE_CASE("gdi.font.obsolete-clip-precision", FontOf({.traits = {.clip_precision = 0x20}}),
          FontOf({.traits = {.clip_precision = 0x10}}));

File Space(const common::LogColorSpace<char>& space) {
  return Emf(CreateColorSpace{.space = space});
}
File Gamma(common::LogicalColorSpace type, uint32_t gamma) {
  return Space({.type = type, .calibration = {.gamma_green = gamma}});
}
File ProfileNamed(Array<char16_t> name) { return Emf(SetIcmProfileW{.profile = {.name = name}}); }
File Proofing(IcmMode mode, ColorMatchAction action) {
  return Emf(SetIcmMode{mode}, ColorMatchToTargetW{.action = action});
}

RULE_CASE("emf.color-space.size", Space({.size = 324}), Space({.size = 328}));
RULE_CASE("emf.record.count", Space({.size = 100'000}), Space({.size = 332}));
RULE_CASE("emf.color-space.gamma", Gamma(common::LogicalColorSpace::kCalibratedRgb, 0x00023333),
          Gamma(common::LogicalColorSpace::kCalibratedRgb, 0x00023300));
RULE_CASE("emf.color-space.gamma", Gamma(common::LogicalColorSpace::kCalibratedRgb, 0x01000000),
          Gamma(common::LogicalColorSpace::kSrgb, 0x01000000));
RULE_CASE("emf.color-space.name", Space({.filename = Text(std::string(260, 'a'))}),
          Space({.filename = Text(std::string(259, 'a'))}));
RULE_CASE("emf.color-space.name", ProfileNamed(Text(u"a")), ProfileNamed(Terminated(u"a")));
RULE_CASE("emf.color-space.name-size", ProfileNamed(Array<char16_t>(Items(File(3)).bytes())),
          ProfileNamed(Terminated(u"a")));
RULE_CASE("emf.color-space.network-path", ProfileNamed(Terminated(uR"(\\host.invalid\a.icm)")),
          ProfileNamed(Terminated(uR"(\colour\a.icm)")));
RULE_CASE("emf.color-space.network-path", Space({.filename = Text(R"(/\host.invalid/a.icm)")}),
          Space({.filename = Text(R"(C:\a.icm)")}));
RULE_CASE("emf.color-space.network-path",
          Emf(SetIcmProfileA{.profile = {.name = Terminated(R"(\??\UNC\host.invalid\a)")}}),
          Emf(SetIcmProfileA{.profile = {.name = Terminated("a.icm")}}));
RULE_CASE("emf.color-space.embedded", Emf(CreateColorSpaceW{.has_profile = 1}),
          Emf(CreateColorSpaceW{}));
RULE_CASE("emf.color-space.embedded",
          Emf(ColorMatchToTargetW{.embedded = ColorMatchProfile::kEmbedded}),
          Emf(ColorMatchToTargetW{}));
RULE_CASE("emf.color-space.profile", Emf(SetIcmProfileA{.profile = {.data = Items<uint8_t>({1})}}),
          Emf(SetIcmProfileA{}));
RULE_CASE("emf.color-space.delete-record", Emf(CreateColorSpace{}, DeleteColorSpace{}),
          Emf(CreateColorSpace{}, DeleteObject{}));
RULE_CASE("emf.color-space.management-off",
          Proofing(IcmMode::kOff, ColorMatchAction::kDeleteTransform),
          Proofing(IcmMode::kOn, ColorMatchAction::kDeleteTransform));
RULE_CASE("emf.color-space.management-off", Proofing(IcmMode::kOff, ColorMatchAction::kEnable),
          Proofing(IcmMode::kOff, ColorMatchAction::kDisable));

}  // namespace
}  // namespace emflint::test
