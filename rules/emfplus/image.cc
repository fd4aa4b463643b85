#include "rules/emfplus/image.h"

#include "rules/emfplus/bitmap.h"
#include "rules/opaque.h"
#include "validator/format/emf/comment_records.h"
#include "validator/format/emf/framer.h"
#include "validator/format/emfplus/control_records.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kImageType{"emfplus.image.type", Grade::kHazard, "MS-EMFPLUS 2.1.1.15",
                          "An image is neither a bitmap nor a metafile",
                          "Nothing says what the data means, so it cannot be checked."};

constexpr Rule kImageSourceUnit{
    "emfplus.image.source-unit", Grade::kMust, "MS-EMFPLUS 2.3.4",
    "An image's source rectangle is not in pixels",
    "SrcUnit has to be pixels. A reader may take another unit for pixels, or refuse the record. "
    "The test files of libUEMF have 0 there."};

constexpr Rule kImageCorners{
    "emfplus.image.corners", Grade::kHazard, "MS-EMFPLUS 2.3.4.9",
    "An image is not placed by exactly three points",
    "They are three corners of a parallelogram. Readers keep room for three: with more they "
    "overrun it, and with fewer they use points that are not there."};

constexpr Rule kAttributesEnum{
    "emfplus.attributes.enum", Grade::kMust, "MS-EMFPLUS 2.2.1.5",
    "Image attributes have no known wrap mode",
    "The mode says what lies beyond the image's edge. Players pick one of their own, which shows "
    "at the border of a scaled image."};

constexpr Rule kAttributesClamp{
    "emfplus.attributes.clamp", Grade::kMust, "MS-EMFPLUS 2.2.1.5",
    "ObjectClamp is neither 0 nor 1",
    "It chooses between clamping to the source rectangle and to the bitmap. Most readers ignore "
    "it."};

constexpr Rule kAttributesReserved{"emfplus.attributes.reserved", Grade::kShould,
                                   "MS-EMFPLUS 2.2.1.5", "Reserved2 of image attributes is not 0",
                                   "Readers ignore the field, so the picture is the same."};

constexpr Rule kMetafileEnum{
    "emfplus.metafile.enum", Grade::kMust, "MS-EMFPLUS 2.1.1.20",
    "An embedded metafile is of no known type",
    "Readers that choose a decoder by the type skip the image. emflint goes by the content."};

constexpr Rule kMetafileKind{
    "emfplus.metafile.kind", Grade::kMust, "MS-EMFPLUS 2.2.2.27",
    "An embedded metafile is not of the stated format",
    "The type says WMF and the data is EMF, or the reverse, or a placeable header is missing or "
    "unannounced. A reader that trusts the type misreads it. emflint goes by the content."};

constexpr Rule kMetafileEmfKind{
    "emfplus.metafile.emf-kind", Grade::kMustHabit, "MS-EMFPLUS 2.1.1.20",
    "An embedded EMF is not the stated one of plain, EMF+ only and dual",
    "Players go by the embedded file's own header. Office marks the dual files that it embeds as "
    "\"EMF+ only\"."};

constexpr Rule kEffectGuid{
    "emfplus.effect.guid", Grade::kMust, "MS-EMFPLUS 2.3.5.2",
    "An image effect's GUID is not one of the eleven",
    "Players cannot apply the effect, and draw the image without it or not at all."};

constexpr Rule kEffectOpaque{"emfplus.effect.opaque", Grade::kOpaque, "MS-EMFPLUS 2.3.5.2",
                             "An unknown image effect has parameters",
                             "Their layout depends on the effect, so they cannot be checked."};

constexpr Rule kEffectBufferSize{
    "emfplus.effect.buffer-size", Grade::kMust, "MS-EMFPLUS 2.3.5.2",
    "An image effect's buffer is larger than its parameters",
    "The buffer has to be the effect's parameters and no more. A player may ignore the surplus, "
    "or draw the image without the effect."};

constexpr Rule kEffectRange{
    "emfplus.effect.range", Grade::kMust, "MS-EMFPLUS 2.2.3",
    "A parameter of an image effect is out of range",
    "A player may refuse the effect, clamp the value, or spend a long time on a large radius."};

constexpr Rule kEffectEnum{
    "emfplus.effect.enum", Grade::kMust, "MS-EMFPLUS 2.2.3.4",
    "A colour curve has no known adjustment or channel",
    "Players cannot apply the effect. The specification notes that Windows itself writes this "
    "effect corruptly."};

constexpr Rule kEffectMatrixColumn{
    "emfplus.effect.matrix-column", Grade::kMust, "MS-EMFPLUS 2.2.3.6",
    "A colour matrix is not affine",
    "The last element of each of the first four rows has to be 0. Players ignore it; often the "
    "matrix was stored transposed, and its translation is lost."};

constexpr Rule kEffectMatrixCorner{
    "emfplus.effect.matrix-corner", Grade::kShould, "MS-EMFPLUS 2.2.3.6",
    "The last element of a colour matrix is not 1", "Players take it as 1 whatever it is."};

constexpr Rule kEffectMissing{
    "emfplus.effect.missing", Grade::kMust, "MS-EMFPLUS 2.3.4.9",
    "An image is drawn with an effect that was never given",
    "The E flag refers to an earlier EmfPlusSerializableObject. A player may draw the plain image "
    "or nothing; a trusting reader follows a null pointer."};

using emfplus::MetafileDataType;

// Plain, EMF+ only or dual, by the record after the header.
MetafileDataType KindOfEmf(Bytes data) {
  emf::Framer framer(data);
  framer.Next();
  const std::optional<emf::Frame> second = framer.Next();
  if (!second || second->type != emf::RecordType::kCommentEmfPlus) return MetafileDataType::kEmf;
  const Bytes first_plus =
      SliceUpTo(second->bytes, emf::kCommentDataOffset + sizeof(emf::kEmfPlusComment));
  const bool dual =
      (LoadOrZero<uint16_t>(first_plus, emfplus::kFlagsOffset) & emfplus::Header::kDual) != 0;
  return dual ? MetafileDataType::kEmfPlusDual : MetafileDataType::kEmfPlusOnly;
}

Format FormatOfKind(MetafileDataType type) {
  return type == MetafileDataType::kWmf || type == MetafileDataType::kWmfPlaceable ? Format::kWmf
                                                                                   : Format::kEmf;
}

void CheckEmbeddedMetafile(const emfplus::Metafile& metafile, Context& context) {
  // The two arrays lie side by side.
  const Bytes header = metafile.placeable_header.bytes();
  const Bytes data = header.empty()
                         ? metafile.data.bytes()
                         : SliceUpTo(context.data(), OffsetWithin(context.data(), header),
                                     header.size() + metafile.data.size());
  const Format format = SniffMetafile(data);
  if (format != Format::kEmf && format != Format::kWmf)
    return context.CheckNested(data, FormatOfKind(metafile.type));

  const bool placeable = LoadOrZero<uint32_t>(data, 0) == emfplus::Metafile::kPlaceableKey;
  const MetafileDataType found = format == Format::kEmf ? KindOfEmf(data)
                                 : placeable            ? MetafileDataType::kWmfPlaceable
                                                        : MetafileDataType::kWmf;
  constexpr Constraint kKinds = OneOf(emfplus::kMetafileDataTypeNames);
  const char* stated = kKinds.NameOf(static_cast<uint32_t>(metafile.type));
  if (stated != nullptr && found != metafile.type) {
    const bool both_emf = format == Format::kEmf && FormatOfKind(metafile.type) == Format::kEmf;
    context.Report(both_emf ? kMetafileEmfKind : kMetafileKind, metafile.type,
                   "Type is %s; expected %s, as the data is", stated,
                   kKinds.NameOf(static_cast<uint32_t>(found)));
  }
  context.CheckNested(data, format);
}

}  // namespace

RuleList ImageRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kImageType,       &kImageSourceUnit,    &kImageCorners,       &kAttributesEnum,
      &kAttributesClamp, &kAttributesReserved, &kMetafileEnum,       &kMetafileKind,
      &kMetafileEmfKind, &kEffectGuid,         &kEffectOpaque,       &kEffectBufferSize,
      &kEffectRange,     &kEffectEnum,         &kEffectMatrixColumn, &kEffectMatrixCorner,
      &kEffectMissing};
  return kRules;
}

void CheckImage(const emfplus::Image& image, Context& context) {
  if (image.type == emfplus::ImageDataType::kBitmap) CheckBitmap(image.bitmap, context);
  if (image.type == emfplus::ImageDataType::kMetafile)
    CheckEmbeddedMetafile(image.metafile, context);
}

void ImageRules::Check(const emfplus::SerializableObject& record, Context& context) {
  has_effect_ = true;
  if (record.effect() == emfplus::Effect::kUnknown) {
    context.Report(kEffectGuid, record.guid,
                   "ObjectGUID starts with %08X; expected the GUID of an image effect",
                   LoadOrZero<uint32_t>(record.guid.bytes(), 0));
    if (!record.rest.empty())
      ReportOpaque(kEffectOpaque, record.rest, "effect parameters", context);
  } else if (!record.rest.empty()) {
    context.Report(kEffectBufferSize, record.size, "BufferSize is %d; expected %d", record.size,
                   record.size - record.rest.size());
  }
}

void ImageRules::Check(const emfplus::DrawImagePoints& record, Context& context) const {
  if (has_effect_ || (record.flags & emfplus::kApplyEffect) == 0) return;
  context.Report(kEffectMissing, record.flags,
                 "the E flag is set; expected an EmfPlusSerializableObject before it");
}

}  // namespace emflint::emfplus_rules
