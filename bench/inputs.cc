#include "bench/inputs.h"

#include <random>

#include "tests/support/emfplus.h"

namespace emflint::bench {
namespace {

using test::File;

// A thousand records, each made for a square of 48 pixels somewhere on the page.
File Scattered(const auto& make) {
  std::mt19937 random(1);
  File records;
  for (int i = 0; i < 1'000; ++i) {
    const auto left = static_cast<int32_t>(random() % 720);
    const auto top = static_cast<int32_t>(random() % 720);
    const File record = make(emf::RectL{left, top, left + 48, top + 48});
    records.insert(records.end(), record.begin(), record.end());
  }
  return records;
}

Array<emf::PointL> Zigzag(const emf::RectL& box) {
  return test::Items<emf::PointL>({{box.left, box.top},
                                   {box.right, box.top + 9},
                                   {box.left, box.bottom},
                                   {box.right, box.bottom}});
}

File Lines(const emf::RectL& box) { return Encode(emf::Polyline{.points = Zigzag(box)}); }

// As in a plot or a map: each figure makes, uses and deletes its brush.
File Plot() {
  const auto figure = [](const emf::RectL& box) {
    return test::Join({Encode(emf::CreateBrushIndirect{.brush = {.color = {9, 99, 199}}}),
                       Encode(emf::SelectObject{}), Encode(emf::Polygon{.points = Zigzag(box)}),
                       Encode(emf::SelectObject{emf::kWhiteBrush}), Encode(emf::DeleteObject{})});
  };
  return Page(Scattered(figure));
}

}  // namespace

File Repeated(const File& records, size_t count) {
  File all;
  all.reserve(records.size() * count);
  for (size_t i = 0; i < count; ++i) all.insert(all.end(), records.begin(), records.end());
  return all;
}

emf::Bitmap Photo(int side) {
  std::mt19937 random(1);
  File bits(RoundUp(3 * side, 4) * side);
  for (uint8_t& byte : bits) byte = random();
  return {.info = {.width = side, .height = side, .bit_count = 24}, .bits = test::Items(bits)};
}

std::vector<Generated> OrdinaryInputs() {
  using Box = const emf::RectL&;
  return {
      {"plot", Plot},
      {"rectangles",
       [] { return Page(Scattered([](Box box) { return Encode(emf::Rectangle{box}); })); }},
      {"ellipses",
       [] { return Page(Scattered([](Box box) { return Encode(emf::Ellipse{box}); })); }},
      {"curves",
       [] {
         return Page(
             Scattered([](Box box) { return Encode(emf::PolyBezier{.points = Zigzag(box)}); }));
       }},
      {"hairlines", [] { return Page(Scattered(Lines)); }},
      {"wide_lines",
       [] {
         return Page(emf::CreatePen{.pen = {.width = {5}}}, emf::SelectObject{}, Scattered(Lines));
       }},
      {"text",
       [] {
         return Page(Scattered([](Box box) {
           return Encode(emf::ExtTextOutW{
               .text = {.reference = {box.left, box.top}, .string = test::Text(u"Quarter")}});
         }));
       }},
      {"bitmap",
       [] {
         return Page(emf::StretchDiBits{
             .dest = {0, 0, 768, 768}, .src = {0, 0, 500, 500}, .source = Photo(500)});
       }},
      {"emfplus_ellipses",
       [] {
         const File ellipses = Scattered([](Box box) {
           return emfplus::Encode(emfplus::FillEllipse{
               emfplus::kSolidColor,
               0x80336699,
               {static_cast<float>(box.left), static_cast<float>(box.top), 48, 48}});
         });
         return Page(test::PlusComment(emfplus::Header{}, ellipses, emfplus::EndOfFile{}));
       }},
  };
}

}  // namespace emflint::bench
