// A bitmap's header, colour table and colour masks.
#include <bit>

#include "rules/dib/topics.h"

namespace emflint::dib_rules {
namespace {

using dib::BitmapInfo;
using dib::Compression;

constexpr Rule kHeaderTruncated{"dib.header.truncated", Grade::kHazard, "MS-WMF 2.2.2.9",
                                "A bitmap's header is cut short",
                                "HeaderSize, or the room that the record gives the header, is less "
                                "than its fields and colour masks take. A reader that trusts the "
                                "layout takes other data for the bitmap's size and depth."};

constexpr Rule kHeaderCount{
    "dib.header.count", Grade::kHazard, "MS-WMF 2.2.2.9",
    "A bitmap's HeaderSize runs past the room it has",
    "Readers add HeaderSize to find the colour table and the pixels, and so leave the record."};

constexpr Rule kHeaderSize{"dib.header.size", Grade::kMust, "MS-WMF 2.2.2.9",
                           "A bitmap's HeaderSize is that of no known header",
                           "The four headers have 12, 40, 108 and 124 bytes. Some image editors "
                           "write 52 or 56 to hold the masks, and OS/2 wrote 64. Readers differ on "
                           "where the colour table then starts, and many refuse the bitmap."};

constexpr Rule kDimensions{
    "dib.header.dimensions", Grade::kHazard, "MS-WMF 2.2.2.3", "A bitmap has no width or no height",
    "The width has to be positive and the height other than 0. A negative width turns into a vast "
    "unsigned size, and a zero one into a division by zero when the bitmap is stretched or tiled."};

constexpr Rule kPlanes{
    "dib.header.planes", Grade::kMustVisible, "MS-WMF 2.2.2.3", "A bitmap's Planes is not 1",
    "The number of planes is a factor in the size of a row, so readers that use it and readers "
    "that ignore it disagree about every pixel, and GDI may refuse the bitmap. Write 1."};

constexpr Rule kBitCount{
    "dib.header.bit-count", Grade::kHazard, "MS-WMF 2.1.1.3", "A bitmap's depth is not defined",
    "A pixel has 1, 4, 8, 16, 24 or 32 bits. Readers work out the size of a row and of the colour "
    "table from the depth, often by shifting, and any other value leads them out of both."};

constexpr Rule kCompression{
    "dib.header.compression", Grade::kHazard, "MS-WMF 2.1.1.7",
    "A bitmap's compression is not defined",
    "Nothing says how many bytes such a bitmap has, so its pixels cannot be checked. A reader that "
    "takes it for uncompressed may run past the record."};

constexpr Rule kDepth{"dib.header.depth", Grade::kHazard, "MS-WMF 2.1.1.7",
                      "A bitmap's depth and compression do not go together",
                      "BI_RLE8 needs 8 bits a pixel, BI_RLE4 needs 4, BI_BITFIELDS 16 or 32, and "
                      "only JPEG and PNG may leave the depth at 0. A reader that sizes its buffer "
                      "by one field and fills it by the other overruns it."};

constexpr Rule kTopDownRle{"dib.header.top-down-rle", Grade::kMustVisible, "MS-WMF 2.2.2.3",
                           "A run-length encoded bitmap has a negative height",
                           "Only an uncompressed bitmap can be top-down. A player may refuse this "
                           "one, or draw it either way up."};

constexpr Rule kUnusedImageSize{
    "dib.header.unused-image-size", Grade::kShould, "MS-WMF 2.2.2.3",
    "An uncompressed bitmap gives an ImageSize",
    "With BI_RGB the size follows from the dimensions, and the field should be 0. Windows fills it "
    "in whenever it records a device bitmap, and ignores it when playing."};

constexpr Rule kColorSpace{"dib.header.color-space", Grade::kMust, "MS-WMF 2.2.2.5",
                           "A bitmap's colour space type or rendering intent is not defined",
                           "Linked and embedded profiles need a version 5 header, and the intent "
                           "is one of four values; writers that clear the header leave it at 0. "
                           "Without colour management both fields are ignored."};

constexpr Rule kTableCount{
    "dib.color-table.count", Grade::kHazard, "MS-WMF 2.2.2.9",
    "A bitmap's colour table runs past the room it has",
    "ColorUsed, or when that is 0 the depth, calls for more entries than there are, so a reader "
    "copies other data as colours. Test pictures made with libUEMF have a short table under a "
    "ColorUsed of 0. Set ColorUsed to the number of entries."};

constexpr Rule kTableOverflow{
    "dib.color-table.overflow", Grade::kHazard, "MS-WMF 2.2.2.3",
    "An indexed bitmap claims more colours than any table holds",
    "Readers keep room for 256 colours. One that copies ColorUsed entries, instead of limiting the "
    "number by the depth, overruns that."};

constexpr Rule kTableOversized{
    "dib.color-table.oversized", Grade::kMust, "MS-WMF 2.2.2.3",
    "ColorUsed is more than the bitmap's depth can index",
    "A player should assume the longest table that the depth allows, and JPEG and PNG have none. "
    "In a packed bitmap, readers that believe the field look for the pixels in the wrong place."};

constexpr Rule kTableReserved{"dib.color-table.reserved", Grade::kMustHabit, "MS-WMF 2.2.2.20",
                              "A colour table entry's fourth byte is not 0",
                              "Programs leave an alpha or palette flags there, and Windows records "
                              "the table as it is given. GDI ignores the byte."};

constexpr Rule kMaskGaps{"dib.masks.gaps", Grade::kMustVisible, "MS-WMF 2.1.1.3",
                         "The bits of a colour mask are not contiguous",
                         "A channel is read by masking and shifting, which gives wrong colours "
                         "when the mask has a gap."};

constexpr Rule kMaskOverlap{
    "dib.masks.overlap", Grade::kMustVisible, "MS-WMF 2.1.1.3",
    "Two colour masks of a 32-bit bitmap share bits",
    "Each bit of a pixel belongs to one channel at most. Masks that overlap usually mean that the "
    "writer left them out, so that pixels are being read in their place."};

constexpr Rule kMaskOverlap16{
    "dib.masks.overlap-16", Grade::kShould, "MS-WMF 2.1.1.3",
    "Two colour masks of a 16-bit bitmap share bits",
    "This is tolerated at 16 bits, but most readers know only the 5-5-5 and 5-6-5 layouts."};

constexpr Rule kMaskEmpty{"dib.masks.empty", Grade::kAdvice, "",
                          "A colour mask selects no bit of a pixel",
                          "That channel is always 0. A player may refuse a mask of 0, and a reader "
                          "that shifts until it finds the mask's lowest bit never stops."};

const char* NameOfCompression(const BitmapInfo& info) {
  return OneOf(dib::kCompressionNames).NameOf(static_cast<uint32_t>(info.compression));
}

const char* DepthFor(const BitmapInfo& info) {
  if (info.is_rle()) return info.is_rle4() ? "4" : "8";
  if (info.compression == Compression::kBitFields) return "16 or 32";
  return info.is_cmyk() ? "1, 4, 8 or 32" : "1, 4, 8, 16, 24 or 32";
}

void CheckTableLength(const BitmapInfo& info, Context& context) {
  if (info.colors_used <= info.TableLength()) return;
  context.Report(info.colors_used > 256 ? kTableOverflow : kTableOversized, info.colors_used,
                 "ColorUsed is %d; expected at most %d for %d bits a pixel", info.colors_used,
                 info.TableLength(), info.bit_count);
}

void CheckMasks(const BitmapInfo& info, Context& context) {
  const uint32_t pixel = info.bit_count == 16 ? 0xFFFF : UINT32_MAX;
  uint32_t taken = 0;
  for (const uint32_t* field :
       {&info.red_mask, &info.green_mask, &info.blue_mask, &info.alpha_mask}) {
    const uint32_t mask = *field;
    if ((mask & pixel) == 0 && field != &info.alpha_mask) {
      context.Report(kMaskEmpty, *field, "the mask is 0x%X; expected some of the bits in 0x%X",
                     mask, pixel);
    }
    if (mask != 0 && std::popcount(mask) != 32 - std::countl_zero(mask) - std::countr_zero(mask)) {
      context.Report(kMaskGaps, *field, "the mask is 0x%X; expected one unbroken run of bits",
                     mask);
    }
    if ((mask & taken) != 0) {
      context.Report(info.bit_count == 16 ? kMaskOverlap16 : kMaskOverlap, *field,
                     "the mask 0x%X shares the bits 0x%X with an earlier one; expected none", mask,
                     mask & taken);
    }
    taken |= mask;
  }
}

}  // namespace

RuleList HeaderRules() {
  static constexpr const Rule* kRules[] = {
      &kHeaderTruncated, &kHeaderCount, &kHeaderSize,    &kDimensions,     &kPlanes,
      &kBitCount,        &kCompression, &kDepth,         &kTopDownRle,     &kUnusedImageSize,
      &kColorSpace,      &kTableCount,  &kTableOverflow, &kTableOversized, &kTableReserved,
      &kMaskGaps,        &kMaskOverlap, &kMaskOverlap16, &kMaskEmpty};
  return kRules;
}

bool CheckHeader(const dib::Dib& dib, Context& context) {
  const BitmapInfo& info = dib.info;
  if (!info.is_core() && info.header_size != BitmapInfo::kInfoSize &&
      info.header_size != BitmapInfo::kV4Size && info.header_size != BitmapInfo::kV5Size) {
    context.Report(kHeaderSize, info.header_size, "HeaderSize is %d; expected 12, 40, 108 or 124",
                   info.header_size);
  }
  if (!info.has_valid_fields()) return false;
  CheckTableLength(info, context);
  if (!info.depth_fits_compression()) {
    const bool blame_depth = info.compression == Compression::kRgb;
    context.Report(kDepth, blame_depth ? FieldRef(info.bit_count) : FieldRef(info.compression),
                   "BitCount is %d with %s; expected %s", info.bit_count, NameOfCompression(info),
                   DepthFor(info));
    return false;
  }
  if (info.is_rle() && info.height < 0) {
    context.Report(kTopDownRle, info.height, "Height is %d with %s; expected a positive height",
                   info.height, NameOfCompression(info));
  }
  if (info.compression == Compression::kRgb && info.image_size != 0) {
    context.Report(kUnusedImageSize, info.image_size, "ImageSize is %d with BI_RGB; expected 0",
                   info.image_size);
  }
  if (info.compression == Compression::kBitFields) CheckMasks(info, context);
  return true;
}

}  // namespace emflint::dib_rules
