// A bitmap's bytes against its header: sizes, run-length streams and colour indexes.
#include <algorithm>
#include <utility>

#include "rules/dib/bitmap.h"
#include "rules/dib/topics.h"
#include "validator/format/dib/rle.h"

namespace emflint::dib_rules {
namespace {

constexpr Rule kBitsShort{
    "dib.bits.short", Grade::kHazard, "MS-WMF 2.2.2.9",
    "A bitmap has fewer bytes than its dimensions need",
    "Each row takes width times depth bits, padded to a multiple of 4 bytes (2 in a Bitmap16). A "
    "reader that goes by the dimensions reads past the record, and may show what it finds there. "
    "Some WMF thumbnails in presentations leave out the colour table, and so fall short by its "
    "size."};

constexpr Rule kBitsSurplus{
    "dib.bits.surplus", Grade::kShould, "MS-WMF 2.2.2.9",
    "A bitmap has more bytes than its dimensions need",
    "Players ignore the rest. It is usually a buffer that was sized generously, but it can also "
    "mean a wrong width, height or depth, or hide other data."};

constexpr Rule kBitsExpansion{
    "dib.bits.expansion", Grade::kHazard, "MS-WMF 2.2.2.3",
    "A compressed bitmap expands to 2 GiB or more",
    "At 4 bytes a pixel its size no longer fits a signed 32-bit number. A reader either runs out "
    "of memory, or allocates the wrapped size and writes past it."};

constexpr Rule kImageSizePastEnd{
    "dib.bits.image-size", Grade::kHazard, "MS-WMF 2.2.2.9",
    "A compressed bitmap's ImageSize runs past its bytes",
    "ImageSize is what a reader hands to the decompressor, which then leaves the record."};

constexpr Rule kImageSizeShort{
    "dib.bits.image-size-short", Grade::kMust, "MS-WMF 2.2.2.9",
    "A compressed bitmap's ImageSize leaves out some of its bytes",
    "For run-length, JPEG and PNG data ImageSize has to be the length of the data. When it is 0, a "
    "player may draw nothing, or take all that the record has."};

constexpr Rule kWidthBytes{"dib.bits.width-bytes", Grade::kMust, "MS-WMF 2.2.2.1",
                           "A Bitmap16's WidthBytes does not follow from its width and depth",
                           "Rows are padded to a multiple of 2 bytes. Readers that step by the "
                           "field and readers that work it out see different pictures."};

constexpr Rule kScans{
    "dib.bits.scans", Grade::kHazard, "MS-EMF 2.3.1.5",
    "A band of scan lines runs past its bitmap's height",
    "A reader that copies the band into a bitmap of the header's size writes past its end."};

constexpr Rule kIndexPastTable{
    "dib.color-table.index", Grade::kHazard, "MS-WMF 2.1.1.3",
    "A pixel's index is past the end of the colour table",
    "ColorUsed makes the table shorter than the depth allows, and a pixel refers to an entry that "
    "is not there. A reader that allocates just ColorUsed entries reads beyond them; others draw "
    "black."};

constexpr Rule kRleOverrun{"dib.rle.overrun", Grade::kHazard, "MS-WMF 3.1.6",
                           "A run or delta leaves its row or its bitmap",
                           "A decoder that does not clip each run writes past the row, and on the "
                           "last row past its buffer."};

constexpr Rule kRlePadding{"dib.rle.padding", Grade::kAdvice, "MS-WMF 3.1.6",
                           "A run reaches into its row's padding",
                           "Some encoders compress each row together with the bytes that pad it to "
                           "a multiple of 4. GDI clips them; a decoder with unpadded rows spills "
                           "them into the next row or refuses the bitmap."};

constexpr Rule kRleTruncated{
    "dib.rle.truncated", Grade::kHazard, "MS-WMF 3.1.6",
    "A run-length stream ends before its bitmap does",
    "The data stops inside a command, or with rows still to come and no end-of-bitmap marker. A "
    "decoder that goes on until it has them reads past the record."};

constexpr Rule kRleUnterminated{"dib.rle.unterminated", Grade::kAdvice, "MS-WMF 3.1.6",
                                "A run-length stream has no end-of-bitmap marker",
                                "All the rows are there, and GDI stops at the end of the data. Add "
                                "the bytes 0, 1 for decoders that wait for the marker."};

// Records are padded to a multiple of this.
constexpr uint64_t kBitsAlignment = 4;
constexpr uint64_t kStepsPerRleCommand = 12;

// The bytes from the start of `bits` to the end of the record.
uint64_t RoomFor(const Array<uint8_t>& bits, const Context& context) {
  const uint64_t start = OffsetWithin(context.record_bytes(), bits.bytes());
  return start == 0 ? 0 : context.record_bytes().size() - start;
}

// Which field is the likeliest to be wrong, when the bits are too few.
FieldRef BlameForShortBits(const dib::Dib& dib, const Holder& holder, uint64_t rows,
                           const Context& context) {
  const uint64_t size = dib.bits.size();
  const bool sized = holder.bits_size.address != nullptr;
  if (sized && (size == 0 || RoomFor(dib.bits, context) >= size + kBitsAlignment)) {
    return holder.bits_size;
  }
  if (size % dib.info.stride() == 0) {
    return holder.scans ? holder.scans_field : FieldRef(dib.info.height);
  }
  return size % rows == 0 || !sized ? FieldRef(dib.info.width) : holder.bits_size;
}

void ReportIndex(const dib::Dib& dib, uint8_t index, uint64_t byte, Context& context) {
  context.Report(kIndexPastTable, ElementOf(dib.bits, byte),
                 "a pixel has index %d; expected less than %d, the length of the colour table",
                 index, dib.info.TableLength());
}

// Whether some index that the depth allows is not in the table.
bool HasShortTable(const dib::Dib& dib) {
  return dib.info.is_indexed() && dib.usage != common::ColorUsage::kPaletteIndices &&
         dib.info.TableLength() < 1U << dib.info.bit_count;
}

// The greatest index in whole bytes of pixels, in loops that the compiler vectorizes.
uint8_t GreatestIndexIn(Bytes bytes, uint32_t bit_count) {
  uint8_t high = 0;
  uint8_t low = 0;
  for (const uint8_t byte : bytes) {
    high = std::max(high, byte);
    low = std::max<uint8_t>(low, byte & 0x0F);
  }
  if (bit_count == 4) return std::max<uint8_t>(high >> 4, low);
  return bit_count == 8 ? high : std::min<uint8_t>(high, 1);
}

void CheckIndexes(const dib::Dib& dib, uint64_t rows, Context& context) {
  const dib::BitmapInfo& info = dib.info;
  const uint64_t length = info.TableLength();
  const uint64_t stride = info.stride();
  const uint64_t width = info.width;
  const uint64_t whole_bytes = width * info.bit_count / 8;
  if (!context.budget().Spend(rows * (16 + stride / 4))) return;
  for (uint64_t y = 0; y < rows; ++y) {
    const Bytes row = SliceUpTo(dib.bits.bytes(), y * stride, stride);
    const bool clean = GreatestIndexIn(SliceUpTo(row, 0, whole_bytes), info.bit_count) < length;
    if (!clean && !context.budget().Spend(width)) return;
    for (uint64_t x = clean ? whole_bytes * 8 / info.bit_count : 0; x < width; ++x) {
      if (const uint8_t index = dib::IndexAt(row, x, info.bit_count); index >= length) {
        return ReportIndex(dib, index, y * stride + x * info.bit_count / 8, context);
      }
    }
  }
}

void CheckUncompressed(const dib::Dib& dib, const Holder& holder, Context& context) {
  const dib::BitmapInfo& info = dib.info;
  const uint64_t rows = holder.scans ? *holder.scans : info.rows();
  const uint64_t needed = SaturatingMultiply(info.stride(), rows);
  const uint64_t size = dib.bits.size();
  if (size < needed) {
    const bool lacks_table =
        !holder.bits_size.address && needed - size == info.colors.size_in_bytes();
    context.Report(
        kBitsShort,
        lacks_table ? FieldRef(info.bit_count) : BlameForShortBits(dib, holder, rows, context),
        "%d x %d pixels of %d bits need %d bytes but the bitmap has %d%s", info.width, rows,
        info.bit_count, needed, size, lacks_table ? "; its colour table seems to be left out" : "");
    return;
  }
  if (size >= needed + kBitsAlignment && !info.has_profile()) {
    context.Report(kBitsSurplus, holder.bits_size.address ? holder.bits_size : FieldRef(dib.bits),
                   "the bitmap has %d bytes; expected %d for %d x %d pixels of %d bits", size,
                   needed, info.width, rows, info.bit_count);
  }
  if (HasShortTable(dib)) CheckIndexes(dib, rows, context);
}

void CheckRleEnd(const dib::Dib& dib, const dib::RleWalker& walker, uint64_t rows,
                 Context& context) {
  using End = dib::RleWalker::End;
  if (walker.end() == End::kMarker) return;
  const size_t size = dib.payload().size();
  const FieldRef last = size == 0 ? FieldRef(dib.info.image_size) : ElementOf(dib.bits, size - 1);
  const uint64_t done = walker.y() + (std::cmp_less(walker.x(), dib.info.width) ? 0 : 1);
  if (walker.end() == End::kInsideCommand) {
    context.Report(kRleTruncated, last, "the stream's %d bytes end inside a command", size);
  } else {
    context.Report(done < rows ? kRleTruncated : kRleUnterminated, last,
                   "the stream ends after %d of %d rows; expected an end-of-bitmap marker",
                   std::min(done, rows), rows);
  }
}

// One finding of each kind is enough: the first fault usually derails all that follows.
void CheckRle(const dib::Dib& dib, const Holder& holder, Context& context) {
  const dib::BitmapInfo& info = dib.info;
  if (!context.budget().Spend(dib.payload().size() / 2 * kStepsPerRleCommand)) return;
  const uint64_t width = info.width;
  const uint64_t padded_width = info.stride() * 8 / info.bit_count;
  bool watch_padding = true;
  bool watch_indexes = HasShortTable(dib);
  dib::RleWalker walker(dib);
  while (const std::optional<dib::RleRun> run = walker.Next()) {
    const uint64_t end = run->x + run->length;
    const bool outside = end > padded_width || run->y + (run->length > 0 ? 1 : 0) > info.rows();
    if (outside || (end > width && std::exchange(watch_padding, false))) {
      context.Report(outside ? kRleOverrun : kRlePadding, ElementOf(dib.bits, run->offset),
                     "a %s leads to column %d of row %d; expected it within %d x %d pixels",
                     run->length > 0 ? "run" : "delta", end, run->y, width, info.rows());
      if (outside) return;
    }
    if (!watch_indexes || run->x >= width) continue;
    if (const uint8_t index = run->GreatestIndex(width - run->x); index >= info.TableLength()) {
      ReportIndex(dib, index, run->offset, context);
      watch_indexes = false;
    }
  }
  CheckRleEnd(dib, walker, holder.scans ? *holder.scans : info.rows(), context);
}

void CheckCompressed(const dib::Dib& dib, const Holder& holder, Context& context) {
  const dib::BitmapInfo& info = dib.info;
  const uint64_t size = dib.bits.size();
  if (info.image_size > size) {
    context.Report(kImageSizePastEnd, info.image_size,
                   "ImageSize is %d but the bitmap has %d bytes", info.image_size, size);
  } else if (info.image_size == 0 ||
             (size - info.image_size >= kBitsAlignment && !info.has_profile())) {
    context.Report(
        kImageSizeShort, info.image_size,
        "ImageSize is %d; expected the length of the compressed data, which has %d bytes",
        info.image_size, size);
  }
  if (constexpr uint64_t kMostPixels = INT32_MAX / 4; info.rows() * info.width > kMostPixels) {
    context.Report(kBitsExpansion,
                   std::cmp_less(info.width, info.rows()) ? info.height : info.width,
                   "the bitmap has %d x %d pixels; expected at most %d in all", info.width,
                   info.rows(), kMostPixels);
  }
  if (info.is_rle()) {
    CheckRle(dib, holder, context);
  } else {
    CheckImageFile(dib, holder, context);
  }
}

}  // namespace

RuleList PixelRules() {
  static constexpr const Rule* kRules[] = {
      &kBitsShort,      &kBitsSurplus, &kBitsExpansion, &kImageSizePastEnd,
      &kImageSizeShort, &kWidthBytes,  &kScans,         &kIndexPastTable,
      &kRleOverrun,     &kRlePadding,  &kRleTruncated,  &kRleUnterminated};
  return kRules;
}

void CheckDib(const dib::Dib& dib, Context& context, const Holder& holder) {
  if (dib.info.has_profile()) CheckProfile(dib.info, context);
  if (!CheckHeader(dib, context)) return;
  if (dib.info.is_compressed()) {
    CheckCompressed(dib, holder, context);
  } else {
    CheckUncompressed(dib, holder, context);
  }
}

void CheckBitmap16(const dib::Bitmap16& bitmap, Context& context) {
  if (bitmap.width <= 0 || bitmap.height <= 0 || bitmap.bit_count == 0) return;
  if (std::cmp_not_equal(bitmap.width_bytes, bitmap.stride())) {
    context.Report(kWidthBytes, bitmap.width_bytes,
                   "WidthBytes is %d; expected %d for %d pixels of %d bits", bitmap.width_bytes,
                   bitmap.stride(), bitmap.width, bitmap.bit_count);
  }
  // A reader may step by either.
  const uint64_t stride =
      std::max<uint64_t>(bitmap.stride(), static_cast<uint16_t>(bitmap.width_bytes));
  if (const uint64_t needed = stride * bitmap.height; bitmap.bits.size() < needed) {
    context.Report(kBitsShort, stride == bitmap.stride() ? bitmap.height : bitmap.width_bytes,
                   "%d rows of %d bytes need %d bytes but the bitmap has %d", bitmap.height, stride,
                   needed, bitmap.bits.size());
  }
}

void CheckScans(const dib::BitmapInfo& info, uint32_t start, uint32_t count,
                const FieldRef& start_field, const FieldRef& count_field, Context& context) {
  if (info.height == 0 || uint64_t{start} + count <= info.rows()) return;
  context.Report(kScans, count > info.rows() ? count_field : start_field,
                 "%d scan lines from line %d end at %d; expected at most the height, %d", count,
                 start, uint64_t{start} + count, info.rows());
}

}  // namespace emflint::dib_rules
