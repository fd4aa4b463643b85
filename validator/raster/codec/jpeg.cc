// libjpeg must not be returned to after an error, so its handler jumps. No frame that it jumps over
// holds an object with a destructor.
#include <csetjmp>
#include <cstdio>
#include <utility>

#include "validator/raster/codec/codec.h"

// After <cstdio>, which it needs and does not include.
#include <jpeglib.h>
// After <jpeglib.h>, whose settings decide which messages there are.
#include <jerror.h>

namespace emflint::raster {
namespace {

constexpr uint64_t kJpegStepsToSetUp = 30'000;
constexpr uint64_t kJpegStepsPerInputByte = 24;
constexpr uint64_t kJpegStepsPerScan = 10'000;
constexpr uint64_t kJpegStepsPerStoredSample = 6;
constexpr uint64_t kJpegStepsPerSample = 2;  // for each scan
constexpr uint64_t kJpegStepsPerArithmeticSample = 60;

struct JpegReading {
  Budget& budget;
  bool only_verifies = false;
  std::optional<Image> image;
  jpeg_decompress_struct decoder{};
  jpeg_error_mgr errors{};
  jpeg_progress_mgr progress{};
  std::jmp_buf escape{};
  int scans_paid = 0;
  bool damaged = false;
};

[[noreturn]] void AbandonJpeg(j_common_ptr decoder) {
  std::longjmp(static_cast<JpegReading*>(decoder->client_data)->escape, 1);
}

// libjpeg goes on after bad coded data with a warning. Its other warnings cost no pixel.
void NoteJpegDamage(j_common_ptr decoder, int /*level*/) {
  const int code = decoder->err->msg_code;
  static_cast<JpegReading*>(decoder->client_data)->damaged |=
      code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC ||
      code == JWRN_JPEG_EOF || code == JWRN_BOGUS_PROGRESSION;
}

// Sides are padded to the largest unit that a scan can work in.
uint64_t PaddedJpegPixels(const jpeg_decompress_struct& decoder) {
  return RoundUp(decoder.image_width, 32) * RoundUp(decoder.image_height, 32);
}

// A scan of a dozen bytes can make the decoder pass over the whole image.
void PayForJpegScan(j_common_ptr common) {
  JpegReading& reading = *static_cast<JpegReading*>(common->client_data);
  const jpeg_decompress_struct& decoder = reading.decoder;
  if (reading.scans_paid == decoder.input_scan_number) return;
  reading.scans_paid = decoder.input_scan_number;
  const uint64_t samples = PaddedJpegPixels(decoder) * decoder.comps_in_scan;
  const uint64_t rate = decoder.arith_code ? kJpegStepsPerArithmeticSample : kJpegStepsPerSample;
  if (!reading.budget.Spend(kJpegStepsPerScan + samples * rate)) AbandonJpeg(common);
}

bool AllocateJpegImage(JpegReading& reading) {
  jpeg_decompress_struct& decoder = reading.decoder;
  if (decoder.num_components > 4) return false;
  const uint64_t samples = PaddedJpegPixels(decoder) * decoder.num_components;
  // With several scans, two bytes of every sample stay in memory beside the image.
  if (jpeg_has_multiple_scans(&decoder) &&
      !reading.budget.Allows(&Limits::bitmap_pixels, samples / 2)) {
    return false;
  }
  if (!reading.budget.Allows(&Limits::bitmap_pixels,
                             uint64_t{decoder.image_width} * decoder.image_height) ||
      !reading.budget.Spend(samples * kJpegStepsPerStoredSample)) {
    return false;
  }
  // All the coded data is read at any scale, and the smallest needs no transform.
  if (reading.only_verifies) decoder.scale_denom = 8 * decoder.scale_num;
  jpeg_calc_output_dimensions(&decoder);
  reading.image =
      Image::Create(decoder.output_width, decoder.output_height, kBlack, reading.budget);
  return reading.image.has_value();
}

// Adobe's files store each ink inverted.
void ConvertInks(std::span<Color> pixels, bool inverted) {
  for (Color& pixel : pixels) {
    const Color light =
        inverted ? pixel : ~pixel;  // from the low byte: cyan, magenta, yellow, black
    const auto channel = [light](uint8_t share) { return Divide255(share * Alpha(light)); };
    pixel = Rgb(channel(Blue(light)), channel(Green(light)), channel(Red(light)));
  }
}

bool ReadJpeg(Bytes data, JpegReading& reading) {
  jpeg_decompress_struct& decoder = reading.decoder;
  decoder.client_data = &reading;
  decoder.err = jpeg_std_error(&reading.errors);
  reading.errors.error_exit = AbandonJpeg;
  reading.errors.emit_message = NoteJpegDamage;
  reading.progress.progress_monitor = PayForJpegScan;
  if (setjmp(reading.escape) != 0) return false;
  jpeg_create_decompress(&decoder);
  decoder.progress = &reading.progress;
  jpeg_mem_src(&decoder, data.data(), data.size());
  jpeg_read_header(&decoder, TRUE);
  if (!AllocateJpegImage(reading) || !reading.image) return false;
  const bool inks = decoder.out_color_space == JCS_CMYK;
  if (!inks) decoder.out_color_space = JCS_EXT_BGRA;
  decoder.do_block_smoothing = FALSE;
  jpeg_start_decompress(&decoder);
  for (int32_t y = 0; y < reading.image->height(); ++y) {
    auto* row = reinterpret_cast<JSAMPROW>(reading.image->row(y).data());
    if (jpeg_read_scanlines(&decoder, &row, 1) != 1) return false;
  }
  if (inks) ConvertInks(reading.image->pixels(), decoder.saw_Adobe_marker != 0);
  return true;
}

bool PayAndReadJpeg(Bytes data, JpegReading& reading) {
  if (!reading.budget.Spend(kJpegStepsToSetUp + data.size() * kJpegStepsPerInputByte)) return false;
  const bool decoded = ReadJpeg(data, reading);
  jpeg_destroy_decompress(&reading.decoder);
  return decoded;
}

}  // namespace

std::optional<Image> DecodeJpeg(Bytes data, Budget& budget) {
  JpegReading reading{budget};
  return PayAndReadJpeg(data, reading) ? std::move(reading.image) : std::nullopt;
}

bool IsIntactJpeg(Bytes data, Budget& budget) {
  JpegReading reading{.budget = budget, .only_verifies = true};
  return PayAndReadJpeg(data, reading) && !reading.damaged;
}

}  // namespace emflint::raster
