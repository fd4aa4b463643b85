#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_RECORD_TYPE_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_RECORD_TYPE_H_

#include <cstdint>

#include "validator/format/field/field.h"

// X(struct, code, name, section, topic). Type is 0x4000 plus the code. Codes from 0x40 up are the
// forms that EmfPlusObject takes; those of whole objects are 0x40 plus their ObjectType.
// clang-format off
#define EMFLINT_EMFPLUS_RECORDS(X) \
  X(Unknown, 0x00, "unknown EMF+ record", "2.1.1.1", "record") \
  X(Header, 0x01, "EmfPlusHeader", "2.3.3.3", "header") \
  X(EndOfFile, 0x02, "EmfPlusEndOfFile", "2.3.3.1", "eof") \
  X(Comment, 0x03, "EmfPlusComment", "2.3.2.1", "comment") \
  X(GetDc, 0x04, "EmfPlusGetDC", "2.3.3.2", "state") \
  X(MultiFormatStart, 0x05, "EmfPlusMultiFormatStart", "2.1.1.1", "record") \
  X(MultiFormatSection, 0x06, "EmfPlusMultiFormatSection", "2.1.1.1", "record") \
  X(MultiFormatEnd, 0x07, "EmfPlusMultiFormatEnd", "2.1.1.1", "record") \
  X(UnknownObject, 0x08, "EmfPlusObject", "2.3.5.1", "object") \
  X(Clear, 0x09, "EmfPlusClear", "2.3.4.1", "draw") \
  X(FillRects, 0x0A, "EmfPlusFillRects", "2.3.4.20", "draw") \
  X(DrawRects, 0x0B, "EmfPlusDrawRects", "2.3.4.13", "draw") \
  X(FillPolygon, 0x0C, "EmfPlusFillPolygon", "2.3.4.19", "draw") \
  X(DrawLines, 0x0D, "EmfPlusDrawLines", "2.3.4.10", "draw") \
  X(FillEllipse, 0x0E, "EmfPlusFillEllipse", "2.3.4.16", "draw") \
  X(DrawEllipse, 0x0F, "EmfPlusDrawEllipse", "2.3.4.7", "draw") \
  X(FillPie, 0x10, "EmfPlusFillPie", "2.3.4.18", "draw") \
  X(DrawPie, 0x11, "EmfPlusDrawPie", "2.3.4.12", "draw") \
  X(DrawArc, 0x12, "EmfPlusDrawArc", "2.3.4.2", "draw") \
  X(FillRegion, 0x13, "EmfPlusFillRegion", "2.3.4.21", "draw") \
  X(FillPath, 0x14, "EmfPlusFillPath", "2.3.4.17", "draw") \
  X(DrawPath, 0x15, "EmfPlusDrawPath", "2.3.4.11", "draw") \
  X(FillClosedCurve, 0x16, "EmfPlusFillClosedCurve", "2.3.4.15", "draw") \
  X(DrawClosedCurve, 0x17, "EmfPlusDrawClosedCurve", "2.3.4.4", "draw") \
  X(DrawCurve, 0x18, "EmfPlusDrawCurve", "2.3.4.5", "draw") \
  X(DrawBeziers, 0x19, "EmfPlusDrawBeziers", "2.3.4.3", "draw") \
  X(DrawImage, 0x1A, "EmfPlusDrawImage", "2.3.4.8", "image") \
  X(DrawImagePoints, 0x1B, "EmfPlusDrawImagePoints", "2.3.4.9", "image") \
  X(DrawString, 0x1C, "EmfPlusDrawString", "2.3.4.14", "text") \
  X(SetRenderingOrigin, 0x1D, "EmfPlusSetRenderingOrigin", "2.3.6.6", "state") \
  X(SetAntiAliasMode, 0x1E, "EmfPlusSetAntiAliasMode", "2.3.6.1", "state") \
  X(SetTextRenderingHint, 0x1F, "EmfPlusSetTextRenderingHint", "2.3.6.8", "state") \
  X(SetTextContrast, 0x20, "EmfPlusSetTextContrast", "2.3.6.7", "state") \
  X(SetInterpolationMode, 0x21, "EmfPlusSetInterpolationMode", "2.3.6.4", "state") \
  X(SetPixelOffsetMode, 0x22, "EmfPlusSetPixelOffsetMode", "2.3.6.5", "state") \
  X(SetCompositingMode, 0x23, "EmfPlusSetCompositingMode", "2.3.6.2", "state") \
  X(SetCompositingQuality, 0x24, "EmfPlusSetCompositingQuality", "2.3.6.3", "state") \
  X(Save, 0x25, "EmfPlusSave", "2.3.7.5", "stack") \
  X(Restore, 0x26, "EmfPlusRestore", "2.3.7.4", "stack") \
  X(BeginContainer, 0x27, "EmfPlusBeginContainer", "2.3.7.1", "transform") \
  X(BeginContainerNoParams, 0x28, "EmfPlusBeginContainerNoParams", "2.3.7.2", "stack") \
  X(EndContainer, 0x29, "EmfPlusEndContainer", "2.3.7.3", "stack") \
  X(SetWorldTransform, 0x2A, "EmfPlusSetWorldTransform", "2.3.9.6", "transform") \
  X(ResetWorldTransform, 0x2B, "EmfPlusResetWorldTransform", "2.3.9.2", "transform") \
  X(MultiplyWorldTransform, 0x2C, "EmfPlusMultiplyWorldTransform", "2.3.9.1", "transform") \
  X(TranslateWorldTransform, 0x2D, "EmfPlusTranslateWorldTransform", "2.3.9.7", "transform") \
  X(ScaleWorldTransform, 0x2E, "EmfPlusScaleWorldTransform", "2.3.9.4", "transform") \
  X(RotateWorldTransform, 0x2F, "EmfPlusRotateWorldTransform", "2.3.9.3", "transform") \
  X(SetPageTransform, 0x30, "EmfPlusSetPageTransform", "2.3.9.5", "transform") \
  X(ResetClip, 0x31, "EmfPlusResetClip", "2.3.1.2", "clip") \
  X(SetClipRect, 0x32, "EmfPlusSetClipRect", "2.3.1.4", "clip") \
  X(SetClipPath, 0x33, "EmfPlusSetClipPath", "2.3.1.3", "clip") \
  X(SetClipRegion, 0x34, "EmfPlusSetClipRegion", "2.3.1.5", "clip") \
  X(OffsetClip, 0x35, "EmfPlusOffsetClip", "2.3.1.1", "clip") \
  X(DrawDriverString, 0x36, "EmfPlusDrawDriverString", "2.3.4.6", "text") \
  X(StrokeFillPath, 0x37, "EmfPlusStrokeFillPath", "2.1.1.1", "record") \
  X(SerializableObject, 0x38, "EmfPlusSerializableObject", "2.3.5.2", "effect") \
  X(SetTsGraphics, 0x39, "EmfPlusSetTSGraphics", "2.3.8.2", "terminal") \
  X(SetTsClip, 0x3A, "EmfPlusSetTSClip", "2.3.8.1", "terminal") \
  X(ObjectPiece, 0x40, "EmfPlusObject", "2.3.5.1", "object") \
  X(BrushObject, 0x41, "EmfPlusObject", "2.3.5.1", "object") \
  X(PenObject, 0x42, "EmfPlusObject", "2.3.5.1", "object") \
  X(PathObject, 0x43, "EmfPlusObject", "2.3.5.1", "object") \
  X(RegionObject, 0x44, "EmfPlusObject", "2.3.5.1", "object") \
  X(ImageObject, 0x45, "EmfPlusObject", "2.3.5.1", "object") \
  X(FontObject, 0x46, "EmfPlusObject", "2.3.5.1", "object") \
  X(StringFormatObject, 0x47, "EmfPlusObject", "2.3.5.1", "object") \
  X(ImageAttributesObject, 0x48, "EmfPlusObject", "2.3.5.1", "object") \
  X(CustomLineCapObject, 0x49, "EmfPlusObject", "2.3.5.1", "object")
// clang-format on

namespace emflint::emfplus {

enum class RecordType : uint8_t {
#define EMFLINT_X(Struct, code, name, section, topic) k##Struct = (code),
  EMFLINT_EMFPLUS_RECORDS(EMFLINT_X)
#undef EMFLINT_X
};

inline constexpr uint32_t kFlagsOffset = 2;
inline constexpr uint32_t kDataSizeOffset = 8;
inline constexpr uint32_t kRecordPrefixSize = 12;  // Type, Flags, Size and DataSize
inline constexpr Framing kFraming{"emfplus.record", kFlagsOffset, "Size", 4};

inline constexpr uint16_t kFirstTypeCode = 0x4000;
inline constexpr uint16_t kFirstObjectForm = 0x40;

const RecordInfo& InfoOf(RecordType type);

// kUnknown for a code that the specification does not define. EmfPlusObject is kUnknownObject
// until its flags are known.
RecordType TypeOfCode(uint16_t code);

constexpr uint16_t CodeOf(RecordType type) {
  const bool is_object_form = static_cast<uint16_t>(type) >= kFirstObjectForm;
  return kFirstTypeCode + static_cast<uint16_t>(is_object_form ? RecordType::kUnknownObject : type);
}

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_RECORD_TYPE_H_
