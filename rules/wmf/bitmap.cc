#include "rules/wmf/bitmap.h"

namespace emflint::wmf_rules {
namespace {

constexpr Rule kTransferFunction{
    "wmf.bitmap.function", Grade::kMust, "MS-WMF 2.3.1",
    "A transfer's function has the wrong high byte",
    "For these records the high byte is the number of parameter words, and readers compare it with "
    "RecordSize to learn whether a bitmap follows. With a wrong one they disagree on that."};

constexpr Rule kOperationTopByte{
    "wmf.bitmap.raster-operation", Grade::kMust, "MS-WMF 2.1.1.31",
    "A raster operation has bits set in its top byte",
    "All 256 operations fit in 24 bits. A player that goes by the index alone draws the record; "
    "one that compares whole codes may skip it."};
constexpr Rule kNoSource{
    "wmf.bitmap.no-source", Grade::kMustVisible, "MS-WMF 2.3.1",
    "A raster operation needs a source that the record lacks",
    "The record fails, so the area stays as it was. A program that copies from the screen while "
    "recording writes this. Store the bitmap, or use an operation on the brush alone."};

constexpr Rule kColorUsage{
    "wmf.bitmap.usage", Grade::kMustVisible, "MS-WMF 2.1.1.6",
    "A bitmap's ColorUsage is not defined",
    "It says whether the colour table holds colours or palette indexes, and so where the pixels "
    "start. A player may draw nothing with another value."};

constexpr Rule kImageFile{
    "wmf.bitmap.image-file", Grade::kMust, "MS-WMF 2.3.1.6", "A JPEG or PNG is not simply copied",
    "Such an image goes to the printer as it is, so ColorUsage has to be DIB_RGB_COLORS and the "
    "operation SRCCOPY. A player may draw nothing otherwise."};

constexpr Rule kDeprecatedBrush{
    "wmf.brush.deprecated-record", Grade::kAdvice, "MS-WMF 2.3.4.4",
    "A brush is made by META_CREATEPATTERNBRUSH",
    "No version of Windows writes this record, and its bitmap is in the format of an unknown "
    "device. Few players draw it. Use META_DIBCREATEPATTERNBRUSH."};

}  // namespace

RuleList BitmapRules::Rules() {
  static constexpr const Rule* kRules[] = {&kTransferFunction, &kOperationTopByte,
                                           &kNoSource,         &kColorUsage,
                                           &kImageFile,        &kDeprecatedBrush};
  return kRules;
}

void BitmapRules::CheckOperation(const uint32_t& operation, bool has_bitmap, Context& context) {
  dib_rules::CheckRasterOperation(operation, context);
  if (operation >> 24 != 0) {
    context.Report(kOperationTopByte, operation, "RasterOperation is 0x%08X; expected 0x%08X",
                   operation, operation & 0x00FFFFFF);
  }
  if (has_bitmap || !common::Rop3UsesSource(common::Rop3Index(operation))) return;
  context.Report(kNoSource, operation,
                 "RasterOperation is 0x%08X, which reads a source; expected one that does not, "
                 "since there is no bitmap",
                 operation);
}

void BitmapRules::Check(const wmf::SetDibToDev& record, Context& context) {
  dib_rules::CheckDib(
      record.bitmap.view(record.usage), context,
      {.takes_image_files = true, .scans = record.scans, .scans_field = record.scans});
  dib_rules::CheckScans(record.bitmap.info, record.first_scan, record.scans, record.first_scan,
                        record.scans, context);
}

void BitmapRules::Check(const wmf::StretchDib& record, Context& context) {
  CheckOperation(record.operation, true, context);
  dib_rules::CheckDib(record.bitmap.view(record.usage), context, {.takes_image_files = true});
  const dib::Compression compression = record.bitmap.info.compression;
  if (compression != dib::Compression::kJpeg && compression != dib::Compression::kPng) return;
  if (record.usage != common::ColorUsage::kRgbColors) {
    context.Report(kImageFile, record.usage, "ColorUsage is %d; expected DIB_RGB_COLORS (0)",
                   static_cast<uint32_t>(record.usage));
  }
  if (record.operation != common::kSourceCopy) {
    context.Report(kImageFile, record.operation,
                   "RasterOperation is 0x%08X; expected SRCCOPY (0x00CC0020)", record.operation);
  }
}

void BitmapRules::Check(const wmf::CreatePatternBrush& record, Context& context) {
  context.ReportRecord(
      kDeprecatedBrush,
      "the record is META_CREATEPATTERNBRUSH; expected META_DIBCREATEPATTERNBRUSH");
  dib_rules::CheckBitmap16(record.bitmap, context);
}

void BitmapRules::Check(const wmf::DibCreatePatternBrush& record, Context& context) {
  if (record.has_dib) return dib_rules::CheckDib(record.bitmap.view(record.usage()), context);
  dib_rules::CheckBitmap16(record.device_bitmap, context);
}

}  // namespace emflint::wmf_rules
