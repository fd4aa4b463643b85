// Bitmaps whose bits are a JPEG or PNG file.
#include <algorithm>
#include <string_view>
#include <utility>

#include "rules/dib/topics.h"
#include "validator/raster/codec/codec.h"

namespace emflint::dib_rules {
namespace {

constexpr Rule kImageFormat{
    "dib.image.format", Grade::kMustVisible, "MS-WMF 2.1.1.7",
    "A bitmap's data is not the JPEG or PNG that its header announces",
    "A printer that is handed the data prints nothing, and a reader that guesses the format from "
    "the content runs a decoder that nobody asked for."};

constexpr Rule kImageTruncated{
    "dib.image.truncated", Grade::kMustVisible, "MS-WMF 2.2.2.3",
    "A bitmap's JPEG or PNG file is incomplete",
    "It has no frame header, or its chunks or segments do not lead to the end marker within "
    "ImageSize bytes. At best a part of the picture shows."};

constexpr Rule kImageChunks{
    "dib.image.chunks", Grade::kMust, "MS-WMF 2.1.1.7",
    "The chunks of a bitmap's PNG file do not lead to its end chunk",
    "The file ends properly, but a chunk's length is wrong or there are stray bytes between two "
    "chunks. The sample PNG in libUEMF's test pictures has one such byte after its pixels, which "
    "only strict decoders mind."};

constexpr Rule kImageCorrupt{
    "dib.image.corrupt", Grade::kMustVisible, "MS-WMF 2.1.1.7",
    "A bitmap's JPEG or PNG file does not decode",
    "Its framing is sound, but the compressed data has an error, ends before the last row or fails "
    "its checksum, or it is of a kind that common decoders lack. A decoder shows a part of the "
    "picture, wrong pixels or nothing. Store the image again from its source."};
constexpr Rule kImageLarger{
    "dib.image.larger", Grade::kHazard, "MS-WMF 2.2.2.3",
    "A JPEG or PNG file is larger than its bitmap's header says",
    "A reader that allocates by the header and lets the decoder fill the buffer overruns it. Copy "
    "the file's width and height into the header."};

constexpr Rule kImageSmaller{
    "dib.image.smaller", Grade::kShould, "MS-WMF 2.2.2.3",
    "A JPEG or PNG file is smaller than its bitmap's header says",
    "The source rectangle is measured in the header's pixels, so readers differ on whether the "
    "picture is stretched or leaves a gap. Copy the file's width and height into the header."};

constexpr Rule kImageTopDown{
    "dib.image.top-down", Grade::kMustHabit, "MS-WMF 2.2.2.3",
    "A JPEG or PNG bitmap has a negative height",
    "The specification allows no compression in a top-down bitmap, yet Microsoft's sample code for "
    "printing these files negates the height, and Windows records that. libUEMF writes it too. The "
    "picture is drawn the right way up in either case."};

constexpr Rule kImageRecord{"dib.image.record", Grade::kShould, "MS-WMF 2.1.1.7",
                            "A JPEG or PNG bitmap is in a record that does not take one",
                            "Only the records for StretchDIBits and SetDIBitsToDevice pass these "
                            "files on to the device. A player may draw nothing for any other."};

constexpr Rule kImagePassThrough{
    "dib.image.pass-through", Grade::kAdvice, "MS-WMF 2.1.1.7",
    "A bitmap is a JPEG or PNG file, which only some printers draw",
    "GDI does not decode these itself: it hands them to a printer driver that has said it can. On "
    "a screen the record draws nothing. Store plain pixels, or use an EMF+ image, for a picture "
    "that is to be viewed."};

const char* NameOfCodec(raster::Codec codec) {
  if (codec == raster::Codec::kUnknown) return "neither JPEG nor PNG";
  return codec == raster::Codec::kPng ? "PNG" : "JPEG";
}

// Up to three bytes of padding may follow the end chunk's type and checksum.
bool EndsLikePng(Bytes data) {
  const std::string_view chars = AsChars(data);
  return chars.find("IEND", chars.size() - std::min<size_t>(chars.size(), 11)) != chars.npos;
}

void CheckImageSide(const char* name, const int32_t& field, uint64_t declared, uint32_t actual,
                    Context& context) {
  if (declared == actual) return;
  context.Report(actual > declared ? kImageLarger : kImageSmaller, field,
                 "%s is %d; expected %d, as in the image file", name, declared, actual);
}

// Here rather than in replay, which decodes only the bitmaps that show.
void CheckImageDecodes(const dib::Dib& dib, raster::Codec codec, Context& context) {
  const auto is_intact = codec == raster::Codec::kPng ? raster::IsIntactPng : raster::IsIntactJpeg;
  if (is_intact(dib.payload(), context.budget()) || context.budget().exhausted()) return;
  context.Report(kImageCorrupt, dib.bits,
                 "the %d bytes of %s data are damaged; expected them to decode without error",
                 dib.payload().size(), NameOfCodec(codec));
}

}  // namespace

RuleList ImageFileRules() {
  static constexpr const Rule* kRules[] = {&kImageFormat,  &kImageTruncated, &kImageChunks,
                                           &kImageCorrupt, &kImageLarger,    &kImageSmaller,
                                           &kImageTopDown, &kImageRecord,    &kImagePassThrough};
  return kRules;
}

void CheckImageFile(const dib::Dib& dib, const Holder& holder, Context& context) {
  const dib::BitmapInfo& info = dib.info;
  const raster::Codec declared =
      info.compression == dib::Compression::kPng ? raster::Codec::kPng : raster::Codec::kJpeg;
  if (holder.takes_image_files) {
    context.Report(kImagePassThrough, info.compression,
                   "the bitmap is a %s file, which GDI does not draw on a screen",
                   NameOfCodec(declared));
  } else {
    context.Report(kImageRecord, info.compression,
                   "the bitmap is a %s file; expected plain or run-length pixels in this record",
                   NameOfCodec(declared));
  }
  if (info.height < 0) {
    context.Report(kImageTopDown, info.height, "Height is %d with %s data; expected %d",
                   info.height, NameOfCodec(declared), info.rows());
  }
  if (!context.budget().Spend(dib.payload().size() * 2)) return;
  const raster::ImageProbe probe = raster::ProbeImage(dib.payload());
  if (probe.codec != declared) {
    context.Report(kImageFormat, info.compression, "the data is %s; expected %s",
                   NameOfCodec(probe.codec), NameOfCodec(declared));
  }
  if (probe.codec == raster::Codec::kUnknown) return;
  const bool sized = probe.width != 0 && probe.height != 0;
  if (sized && !probe.complete && EndsLikePng(dib.payload())) {
    context.Report(kImageChunks, dib.bits,
                   "the lengths of the PNG chunks do not add up to the %d bytes of data",
                   dib.payload().size());
  } else if (!sized || !probe.complete) {
    context.Report(kImageTruncated, dib.bits, "the %d bytes of %s data have no %s",
                   dib.payload().size(), NameOfCodec(probe.codec),
                   sized ? "end marker" : "width and height");
  }
  if (!sized) return;
  CheckImageSide("Width", info.width, info.width, probe.width, context);
  CheckImageSide("Height", info.height, info.rows(), probe.height, context);
  if (probe.complete && std::cmp_less_equal(probe.width, info.width) && probe.height <= info.rows())
    CheckImageDecodes(dib, probe.codec, context);
}

}  // namespace emflint::dib_rules
