#include "tests/support/object_uses.h"

#include "tests/support/emfplus.h"
#include "tests/support/wmf.h"
#include "validator/format/record_list.h"

namespace emflint::test {
namespace {

using Records = std::vector<File>;

Records UsesOfPlusObject(uint16_t flags) {
  using enum emfplus::ObjectType;
  constexpr emfplus::RectF kBox = {4, 4, 24, 16};
  constexpr uint32_t kBlack = 0xFF000000;
  const uint16_t slot = emfplus::ObjectIdOf(flags);
  const uint16_t in_black = emfplus::kSolidColor | slot;
  switch (emfplus::ObjectTypeOf(flags)) {
    case kBrush:
      return {PlusComment(emfplus::FillEllipse{.brush = slot, .rect = kBox})};
    case kPen:
      return {PlusComment(emfplus::DrawLines{slot, FloatPoints({{4, 4}, {28, 8}, {8, 20}})})};
    case kPath:
      return {PlusComment(emfplus::FillPath{in_black, kBlack})};
    case kRegion:
      return {PlusComment(emfplus::FillRegion{in_black, kBlack})};
    case kImage:
      return {PlusComment(emfplus::DrawImage{.flags = slot, .source = {0, 0, 4, 4}, .rect = kBox})};
    case kFont:
      return {PlusComment(emfplus::DrawString{
          .flags = in_black, .brush = kBlack, .layout = kBox, .text = Text(u"Hi")})};
    default:
      return {};
  }
}

Records UsesOfEmfRecord(Bytes record) {
  using enum emf::RecordType;
  constexpr uint64_t kPlusStart = emf::kCommentDataOffset + sizeof(emf::kEmfPlusComment);
  const auto index = LoadOrZero<uint32_t>(record, emf::kRecordPrefixSize);
  const auto is = [&](auto... types) {
    return ((LoadOrZero<uint32_t>(record, 0) == emf::CodeOf(types)) || ...);
  };
  const File select = emf::Encode(emf::SelectObject{index});
  if (is(kCreatePen, kExtCreatePen, kCreateBrushIndirect, kCreateMonoBrush,
         kCreateDibPatternBrushPt))
    return {select, emf::Encode(emf::Ellipse{{4, 4, 28, 20}})};
  if (is(kExtCreateFontIndirectW))
    return {select,
            emf::Encode(emf::ExtTextOutW{.text = {.reference = {4, 4}, .string = Text(u"Hi")}})};
  if (is(kCreatePalette)) {
    return {emf::Encode(emf::SelectPalette{index}),
            emf::Encode(emf::SetPixelV{{4, 4}, {1, 0, 0, common::ColorRef::kPaletteIndex}})};
  }
  if (is(kComment) && emf::CommentTypeOf(record) == kCommentEmfPlus &&
      LoadOrZero<uint16_t>(record, kPlusStart) ==
          emfplus::CodeOf(emfplus::RecordType::kUnknownObject)) {
    return UsesOfPlusObject(LoadOrZero<uint16_t>(record, kPlusStart + emfplus::kFlagsOffset));
  }
  return {};
}

// `slot` counts the objects so far, which is the next one's slot unless some were deleted.
Records UsesOfWmfRecord(Bytes record, uint16_t& slot) {
  using enum wmf::RecordType;
  const wmf::RecordType type =
      wmf::TypeOfFunction(LoadOrZero<uint16_t>(record, wmf::kFunctionOffset));
  if (!wmf::TakesSlot(type)) return {};
  const uint16_t index = slot++;
  if (type == kCreateRegion) return {wmf::Encode(wmf::PaintRegion{index})};
  if (type == kCreatePalette) {
    return {wmf::Encode(wmf::SelectPalette{index}),
            wmf::Encode(wmf::SetPixel{{4, 4}, {1, 0, 0, common::ColorRef::kPaletteIndex}})};
  }
  return {wmf::Encode(wmf::SelectObject{index}),
          type == kCreateFontIndirect
              ? wmf::Encode(wmf::TextOut{.point = {4, 4}, .string = Text("Hi")})
              : wmf::Encode(wmf::Ellipse{{4, 4, 28, 20}})};
}

}  // namespace

File WithObjectsUsed(Bytes metafile) {
  RecordList list(metafile);
  const size_t count = list.records().size();
  uint16_t wmf_slot = 0;
  for (const File& record : std::exchange(list.records(), {})) {
    Records uses;
    if (list.format() == Format::kEmf) uses = UsesOfEmfRecord(record);
    if (list.format() == Format::kWmf) uses = UsesOfWmfRecord(record, wmf_slot);
    list.records().push_back(record);
    list.records().insert(list.records().end(), uses.begin(), uses.end());
  }
  return list.records().size() > count ? list.Join() : File(metafile.begin(), metafile.end());
}

}  // namespace emflint::test
