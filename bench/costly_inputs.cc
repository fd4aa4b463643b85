#include <random>

#include "bench/inputs.h"
#include "tests/support/containers.h"
#include "tests/support/emfplus.h"
#include "tests/support/wmf.h"

namespace emflint::bench {
namespace {

using test::File;
using test::Items;
using test::Join;

constexpr size_t kFullSize = 31'900'000;
constexpr int32_t kFar = 100'000'000;
constexpr emf::Area kWholePage = {0, 0, 768, 768};

File Endless(const File& records) { return Repeated(records, kFullSize / records.size()); }
File Endless(const auto&... records) { return Endless(Join({Encode(records)...})); }

File EndlessPlus(const auto&... records) {
  return Page(test::PlusComment(emfplus::Header{}, Endless(test::PlusRecords(records...)),
                                emfplus::EndOfFile{}));
}

Array<emf::PointS> Scribble(size_t count) {
  std::mt19937 random(1);
  std::vector<emf::PointS> points(count);
  for (emf::PointS& point : points)
    point = {static_cast<int16_t>(random() % 768), static_cast<int16_t>(random() % 768)};
  return Items(points);
}

File Pen(uint32_t width, uint32_t style) {
  return Join({Encode(emf::ExtCreatePen{.pen = {{common::PenStyle::kGeometric | style}, width}}),
               Encode(emf::SelectObject{})});
}

emf::ExtSelectClipRgn Confetti(emf::RegionMode mode) {
  std::vector<emf::RectL> rects;
  for (int32_t y = 0; y < 768; y += 2) {
    for (int32_t x = 0; x < 768; x += 2) rects.push_back({x, y, x + 1, y + 1});
  }
  return {.mode = mode, .region = {.bounds = {0, 0, 768, 768}, .rects = Items(rects)}};
}

emf::StretchDiBits VastRle() {
  constexpr int32_t kSide = 8'000;
  emf::Bitmap bitmap{.info = {.width = kSide, .height = kSide, .bit_count = 8, .colors_used = 1},
                     .bits = Items<uint8_t>({1, 0, 0, 1})};
  bitmap.info.compression = dib::Compression::kRle8;
  bitmap.info.image_size = bitmap.bits.size();
  bitmap.info.colors.quads = Items<dib::RgbQuad>({{}});
  return {.dest = kWholePage, .src = {0, 0, kSide, kSide}, .source = bitmap};
}

// Each record has the longest list allowed, and a finding at its end.
emf::PolyTextOutW LongList() {
  emf::PolyTextOutW record{.texts = std::vector<emf::EmrText<char16_t>>(60'000)};
  record.texts.back().options = 1 << 30;
  return record;
}

File Copies(const File& member, size_t count) {
  test::Members members;
  while (members.size() < count) members.emplace_back(std::to_string(members.size()), member);
  return test::Zip(members, {.method = 0, .zip64 = true});
}

File Zeros(size_t mebibytes) { return Join({test::GoodEmf(), File(mebibytes << 20)}); }

File Nested(File file, int depth, File (*wrap)(const File&)) {
  while (depth-- > 0) file = wrap(file);
  return file;
}

std::vector<Generated> CostlyMetafiles() {
  using namespace emf;  // NOLINT(google-build-using-namespace)
  constexpr uint32_t kDotted = 2;
  static constexpr RectL kPageBox = {0, 0, 768, 768};
  return {
      {"tiny-records", [] { return Page(Endless(RealizePalette{})); }},
      {"saves", [] { return Page(Endless(SaveDc{}, RestoreDc{-1})); }},
      {"findings", [] { return Page(Endless(SelectObject{999})); }},
      {"field-faults", [] { return Page(Endless(SetMapMode{common::MapMode{99}})); }},
      {"long-lists", [] { return Page(Endless(LongList())); }},
      {"groups", [] { return Page(Endless(CommentBeginGroup{})); }},
      {"inversions",
       [] { return Page(Endless(BitBlt{.dest = kWholePage, .operation = {0x550009}})); }},
      {"stretches",
       [] {
         return Page(
             Endless(StretchDiBits{.dest = kWholePage, .src = {0, 0, 2, 2}, .source = Photo(2)}));
       }},
      {"blends",
       [] {
         return Page(Endless(AlphaBlend{.dest = kWholePage,
                                        .operation = {.constant_alpha = 99},
                                        .src = {0, 0, 2, 2},
                                        .source = Photo(2)}));
       }},
      {"vast-rle", [] { return Page(Endless(VastRle())); }},
      {"rectangles", [] { return Page(Endless(Rectangle{kPageBox})); }},
      {"slivers",
       [] {
         return Page(Endless(Rectangle{{9, 0, 12, 768}}));
       }},
      {"giant-ellipses",
       [] {
         return Page(Endless(Ellipse{{-kFar, -kFar, kFar, kFar}}));
       }},
      {"wide-ellipses", [] { return Page(Pen(300, 0), Endless(Ellipse{kPageBox})); }},
      {"far-dashes",
       [] {
         return Page(Pen(2, kDotted), Endless(LineTo{{kFar, kFar}}, LineTo{{-kFar, -kFar}}));
       }},
      {"hairlines", [] { return Page(Endless(Polyline16{.points = Scribble(9'000)})); }},
      {"wide-lines",
       [] { return Page(Pen(9, 0), Endless(Polyline16{.points = Scribble(9'000)})); }},
      {"curves", [] { return Page(Endless(PolyBezier16{.points = Scribble(9'001)})); }},
      {"polygons",
       [] { return Page(SelectObject{kNullPen}, Endless(Polygon16{.points = Scribble(999)})); }},
      {"one-polygon", [] { return Page(Polygon16{.points = Scribble(3'900'000)}); }},
      {"confetti-fills",
       [] {
         return Page(Confetti(RegionMode::kCopy), Repeated(Encode(Rectangle{kPageBox}), 99'999));
       }},
      {"confetti-clips", [] { return Page(Endless(Confetti(RegionMode::kXor))); }},
      {"confetti-saves",
       [] {
         return Page(Confetti(RegionMode::kCopy),
                     Repeated(Join({Encode(SaveDc{}), Encode(OffsetClipRgn{{1, 0}})}), 4'000));
       }},
      {"floods",
       [] {
         return Page(Endless(SelectObject{kBlackBrush}, ExtFloodFill{{9, 9}, {1, 2, 3}},
                             SelectObject{kWhiteBrush}, ExtFloodFill{{9, 9}, {1, 2, 3}}));
       }},
      {"text",
       [] {
         return Page(
             Endless(ExtTextOutW{.text = {.string = test::Text(std::u16string(9'000, u'm'))}}));
       }},
      {"nested-wmf", [] { return Page(Endless(test::WmfComment(test::GoodWmf()))); }},
      {"wmf-lines",
       [] {
         return test::Wmf(Endless(wmf::LineTo{{64, 64}}, wmf::LineTo{{0, 0}}));
       }},
      {"plus-ellipses",
       [] {
         return EndlessPlus(
             emfplus::FillEllipse{emfplus::kSolidColor, 0x80336699, {0, 0, 768, 768}});
       }},
      {"plus-clears",
       [] {
         return EndlessPlus(emfplus::Clear{0, 0x80336699});
       }},
  };
}

std::vector<Generated> CostlyContainers() {
  using namespace test;  // NOLINT(google-build-using-namespace)
  return {
      {"gzip-bomb", [] { return Repeated(Gzip(Zeros(64)), 400); }},
      {"zip-bomb",
       [] {
         return Zip({{"zeros.xml", File(400 << 20)}});
       }},
      {"zip-of-bombs",
       [] {
         return Copies(Copies(Zip({{"a", Zeros(100)}}), 16), 16);
       }},
      {"zip-of-empties", [] { return Copies({}, 250'000); }},
      {"zip-of-pictures", [] { return Copies(BadEmf(), 90'000); }},
      {"zip-of-pages", [] { return Copies(Page(emf::SaveDc{}), 90'000); }},
      {"deep-gzip", [] { return Nested(Zeros(1), 200, Gzip); }},
      {"deep-zip",
       [] { return Nested(Zeros(30), 40, [](const File& inner) { return Copies(inner, 1); }); }},
      {"sector-loop",
       [] {
         return PokeAt(Compound({{"Data", File(1 << 20)}}), 512 + 4 * 999, 500);
       }},
      {"picture-bombs",
       [] {
         return Compound({{"Pictures", Repeated(Blip(Zeros(64)), 64)}});
       }},
      {"rtf-braces", [] { return Rtf(std::string(kFullSize, '{')); }},
      {"rtf-pictures", [] { return Rtf(AsChars(Endless(BytesOf("{\\pict 00")))); }},
      {"rtf-headers",
       [] {
         return Rtf("{\\objdata " +
                    Hex(Repeated(Numbers(0x90001U, uint16_t{0x300}, 3U), 1'500'000)) + '}');
       }},
  };
}

}  // namespace

std::vector<Generated> CostlyInputs() {
  std::vector<Generated> inputs = CostlyMetafiles();
  for (const Generated& input : CostlyContainers()) inputs.push_back(input);
  return inputs;
}

}  // namespace emflint::bench
