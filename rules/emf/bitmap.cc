#include "rules/emf/bitmap.h"

#include <utility>

#include "rules/dib/bitmap.h"
#include "rules/gdi/objects.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kBitmapUsage{
    "emf.bitmap.usage", Grade::kMustVisible, "MS-EMF 2.3.1",
    "A bitmap's colour usage is not defined",
    "The usage says whether the colour table holds colours, palette indexes or nothing, and so how "
    "long it is. A player may refuse any other value."};

constexpr Rule kBitmapOperation{
    "emf.bitmap.raster-operation", Grade::kMust, "MS-EMF 2.3.1",
    "A raster operation has bits set in its top byte",
    "No ternary raster operation uses them. Win32's CAPTUREBLT (0x40) and NOMIRRORBITMAP (0x80) go "
    "there and mean nothing in a file; readers that compare whole codes do not know the result."};

constexpr Rule kBitmapRop4Reserved{"emf.bitmap.rop4-reserved", Grade::kShould, "MS-EMF 2.3.1.3",
                                   "The low word of a quaternary raster operation is not 0",
                                   "Win32's MAKEROP4 keeps the low word of the foreground "
                                   "operation, and Windows and Wine record it. Players ignore it."};

constexpr Rule kBitmapBlend{"emf.bitmap.blend", Grade::kMustVisible, "MS-EMF 2.3.1.1",
                            "A blend's operation or alpha format is not defined",
                            "The only operation is AC_SRC_OVER (0), and the only format flag "
                            "AC_SRC_ALPHA (1). A player may draw nothing for any other."};

constexpr Rule kBitmapBlendFlags{"emf.bitmap.blend-flags", Grade::kMustHabit, "MS-EMF 2.3.1.1",
                                 "BlendFlags is not 0",
                                 "Windows itself writes 0x80 there in most of the blends that it "
                                 "records. Players ignore the byte."};

constexpr Rule kBitmapBlendSize{
    "emf.bitmap.blend-size", Grade::kMustVisible, "MS-EMF 2.3.1.1",
    "A blend's source or destination has a size that is not positive",
    "Unlike the other transfers, a blend cannot mirror by a negative size. GDI draws nothing; "
    "mirror with the world transform instead."};

constexpr Rule kBitmapAlphaDepth{
    "emf.bitmap.alpha-depth", Grade::kHazard, "MS-EMF 2.3.1.1",
    "A blend takes per-pixel alpha from a bitmap that is not 32 bits deep",
    "GDI refuses the call. A reader that trusts AC_SRC_ALPHA takes 4 bytes for each pixel and runs "
    "past the bitmap."};

constexpr Rule kBitmapMissing{
    "emf.bitmap.missing", Grade::kMustVisible, "MS-EMF 2.3.1",
    "A record needs a bitmap and has none",
    "Only a transfer whose raster operation ignores the source may leave the bitmap out. Nothing "
    "is drawn otherwise, and a brush or pen without its pattern is not created."};

constexpr Rule kBitmapHeaderless{"emf.bitmap.headerless", Grade::kHazard, "MS-EMF 2.3.1",
                                 "A record has a bitmap's bits but not its header",
                                 "The header's size is 0 while the bits' size is not. Readers that "
                                 "test the bits, or the header's offset, to see whether there is a "
                                 "bitmap go on to use a header that nothing has bounded."};

constexpr Rule kBitmapMaskDepth{
    "emf.bitmap.mask-depth", Grade::kMustVisible, "MS-EMF 2.3.1", "A mask is not monochrome",
    "A mask has one bit a pixel. GDI refuses the transfer with any other."};

constexpr Rule kBitmapMonoDepth{"emf.bitmap.mono-brush-depth", Grade::kMust, "MS-EMF 2.3.7.5",
                                "A monochrome brush's bitmap has more than one bit a pixel",
                                "Test pictures made with libUEMF do this. Some players paint with "
                                "the bitmap's colours and others with the text and background "
                                "colours. Use EMR_CREATEDIBPATTERNBRUSHPT for a coloured pattern."};

constexpr Rule kBitmapNotPacked{
    "emf.bitmap.not-packed", Grade::kMust, "MS-WMF 2.2.2.9",
    "A pattern's bits do not follow straight after its colour table",
    "Brushes and pens hold a packed bitmap. A player that passes it on as one block may ignore "
    "offBits, and take whatever follows the colour table for the pixels."};

constexpr Rule kBitmapSourceTransform{
    "emf.bitmap.source-transform", Grade::kAdvice, "MS-EMF 2.3.1",
    "A transfer's source transform turns, shears or collapses the source",
    "Players need only support scaling, translation and reflection. GDI refuses a source that is "
    "turned or sheared, and a zero scale leaves no pixels to copy."};

constexpr Rule kBitmapHalftoneOrigin{
    "emf.bitmap.halftone-origin", Grade::kShould, "MS-EMF 2.3.11.24",
    "A bitmap is stretched in halftone mode without a new brush origin",
    "EMR_SETBRUSHORGEX should follow the change to STRETCH_HALFTONE, or the dither patterns of "
    "neighbouring transfers may not line up. It makes no difference on a true-colour device, and "
    "many programs leave it out."};

// True when the record has the bitmap. `needed_by` is null when it can do without.
bool CheckHeldBitmap(const emf::Bitmap& bitmap, const char* needed_by, Context& context,
                     dib_rules::Holder holder = {}) {
  if (bitmap.present()) {
    holder.bits_size = bitmap.bits_size;
    dib_rules::CheckDib(bitmap.view(), context, holder);
  } else if (bitmap.bits_size != 0) {
    context.Report(kBitmapHeaderless, bitmap.info_size,
                   "the header's size is 0 beside %d bytes of bits; expected at least 12",
                   bitmap.bits_size);
  } else if (needed_by != nullptr) {
    context.Report(kBitmapMissing, bitmap.info_size,
                   "the bitmap header's size is 0; expected a bitmap for %s", needed_by);
  }
  return bitmap.present();
}

const char* NeedOf(uint8_t operation) {
  return common::Rop3UsesSource(operation) ? "a raster operation that reads the source" : nullptr;
}

// The source of a transfer between two device contexts.
template <typename Record>
void CheckSourceDevice(const Record& record, const char* needed_by, Context& context) {
  if (!CheckHeldBitmap(record.source, needed_by, context)) return;
  gdi_rules::CheckColor(record.source_background, context);
  const emf::XForm& transform = record.source_transform;
  if (!IsUpright(transform) || transform.m11 == 0 || transform.m22 == 0) {
    context.Report(
        kBitmapSourceTransform, transform,
        "XformSrc is (%g, %g, %g, %g); expected M12 and M21 to be 0, and M11 and M22 not",
        transform.m11, transform.m12, transform.m21, transform.m22);
  }
}

void CheckDepthIs(uint16_t expected, const Rule& rule, const emf::Bitmap& bitmap,
                  Context& context) {
  if (bitmap.present() && bitmap.info.bit_count != expected) {
    context.Report(rule, bitmap.info.bit_count, "BitCount is %d; expected %d",
                   bitmap.info.bit_count, expected);
  }
}

// GDI lets both masked transfers go without a mask.
void CheckMaskBitmap(const emf::Bitmap& mask, Context& context) {
  CheckHeldBitmap(mask, nullptr, context);
  CheckDepthIs(1, kBitmapMaskDepth, mask, context);
}

void CheckPatternBitmap(const emf::Bitmap& pattern, const char* needed_by, Context& context) {
  if (!CheckHeldBitmap(pattern, needed_by, context) || pattern.bits.empty()) return;
  const uint64_t table_end = uint64_t{pattern.info_offset} + pattern.info.SizeWithTable();
  if (pattern.bits_offset != table_end && pattern.bits_offset != RoundUp(table_end, 4)) {
    context.Report(kBitmapNotPacked, pattern.bits_offset,
                   "offBits is %d; expected %d, where the colour table ends", pattern.bits_offset,
                   table_end);
  }
}

}  // namespace

RuleList BitmapRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kBitmapUsage,           &kBitmapOperation,     &kBitmapRop4Reserved, &kBitmapBlend,
      &kBitmapBlendFlags,      &kBitmapBlendSize,     &kBitmapAlphaDepth,   &kBitmapMissing,
      &kBitmapHeaderless,      &kBitmapMaskDepth,     &kBitmapMonoDepth,    &kBitmapNotPacked,
      &kBitmapSourceTransform, &kBitmapHalftoneOrigin};
  return kRules;
}

void BitmapRules::Check(const emf::BitBlt& record, Context& context) {
  dib_rules::CheckRasterOperation(record.operation.code, context);
  CheckSourceDevice(record, NeedOf(record.operation.index()), context);
}

void BitmapRules::Check(const emf::StretchBlt& record, Context& context) {
  dib_rules::CheckRasterOperation(record.operation.code, context);
  CheckSourceDevice(record, NeedOf(record.operation.index()), context);
  if (record.source.present()) CheckHalftone(context);
}

void BitmapRules::Check(const emf::MaskBlt& record, Context& context) {
  const char* need = NeedOf(record.operation.foreground);
  if (need == nullptr && record.mask.present()) need = NeedOf(record.operation.background);
  CheckSourceDevice(record, need, context);
  CheckMaskBitmap(record.mask, context);
}

void BitmapRules::Check(const emf::PlgBlt& record, Context& context) {
  CheckSourceDevice(record, "the transfer", context);
  CheckMaskBitmap(record.mask, context);
}

void BitmapRules::Check(const emf::SetDiBitsToDevice& record, Context& context) {
  if (CheckHeldBitmap(record.source, "the transfer", context,
                      {.takes_image_files = true,
                       .scans = record.scan_count,
                       .scans_field = record.scan_count})) {
    dib_rules::CheckScans(record.source.info, record.start_scan, record.scan_count,
                          record.start_scan, record.scan_count, context);
  }
}

void BitmapRules::Check(const emf::StretchDiBits& record, Context& context) {
  dib_rules::CheckRasterOperation(record.operation.code, context);
  if (CheckHeldBitmap(record.source, NeedOf(record.operation.index()), context,
                      {.takes_image_files = true})) {
    CheckHalftone(context);
  }
}

void BitmapRules::Check(const emf::AlphaBlend& record, Context& context) {
  CheckSourceDevice(record, "the blend", context);
  if (record.operation.has_source_alpha())
    CheckDepthIs(32, kBitmapAlphaDepth, record.source, context);
}

void BitmapRules::Check(const emf::TransparentBlt& record, Context& context) {
  gdi_rules::CheckColor(record.operation, context);
  CheckSourceDevice(record, "the transfer", context);
}

void BitmapRules::Check(const emf::CreateMonoBrush& record, Context& context) {
  CheckPatternBitmap(record.pattern, "the brush", context);
  CheckDepthIs(1, kBitmapMonoDepth, record.pattern, context);
}

void BitmapRules::Check(const emf::CreateDibPatternBrushPt& record, Context& context) {
  CheckPatternBitmap(record.pattern, "the brush", context);
}

void BitmapRules::Check(const emf::ExtCreatePen& record, Context& context) {
  CheckPatternBitmap(record.pattern, record.pen.has_pattern() ? "a pattern pen" : nullptr, context);
}

void BitmapRules::CheckHalftone(Context& context) {
  if (std::exchange(awaits_brush_origin_, false)) {
    context.ReportRecord(kBitmapHalftoneOrigin,
                         "the stretch mode was set to STRETCH_HALFTONE; expected an "
                         "EMR_SETBRUSHORGEX between that and this transfer");
  }
}

}  // namespace emflint::emf_rules
