// Text on a small page. The expected places follow from Arial's metrics: at 20 pixels to the em the
// cell reaches 18.1 above the baseline and 4.2 below, and an H is 14.4 wide.
#ifndef EMFLINT_TESTS_REPLAY_TEXT_SCENE_H_
#define EMFLINT_TESTS_REPLAY_TEXT_SCENE_H_

#include <gtest/gtest.h>

#include <array>

#include "tests/replay/scene.h"
#include "validator/raster/font/font_library.h"

namespace emflint::test {

using Edges = std::array<int32_t, 4>;  // left, top, right, bottom

inline constexpr emf::SetTextAlign kOnBaseline = {{0x18}};
inline constexpr emf::SetBkMode kNoCells = {common::BackgroundMode::kTransparent};

class TextTest : public testing::Test {
 protected:
  void SetUp() override {
    static raster::FontLibrary fonts;
    if (fonts.InFamily(u"liberationsans", {}) == raster::kNoFont ||
        fonts.InFamily(u"dejavusans", {}) == raster::kNoFont) {
      GTEST_SKIP() << "needs the Liberation and DejaVu fonts";
    }
  }
};

// Arial at 20 pixels to the em, unless the font says otherwise.
inline File UseFont(emf::LogFont font) {
  if (font.height == 0) font.height = -20;
  if (font.face_name.empty()) font.face_name = Text(u"Arial");
  return RecordsOf(emf::ExtCreateFontIndirectW{.index = 3, .font = font}, emf::SelectObject{3});
}
inline File UseCharset(common::CharacterSet charset) {
  return UseFont({.traits = {.char_set = charset}});
}

// At (40, 40).
template <typename Char>
emf::EmrText<Char> StringAt40(Array<Char> string, std::initializer_list<int32_t> advances = {},
                              uint32_t options = 0) {
  return {.reference = {40, 40}, .options = options, .string = string, .advances = Items(advances)};
}
inline emf::ExtTextOutW Wide(std::u16string_view string,
                             std::initializer_list<int32_t> advances = {}, uint32_t options = 0) {
  return {.text = StringAt40(Text(string), advances, options)};
}
inline emf::ExtTextOutA Narrow(std::string_view string,
                               std::initializer_list<int32_t> advances = {}) {
  return {.text = StringAt40(Text(string), advances)};
}

// Black text on red cells.
raster::Image Page(const auto&... records) {
  return Played(128, 96, emf::SetBkColor{kRedInk}, UseFont({}), records...);
}

inline Edges EdgesWhere(const raster::Image& image, bool (*counts)(raster::Color)) {
  raster::IntRect box;
  for (int32_t y = 0; y < image.height(); ++y) {
    for (int32_t x = 0; x < image.width(); ++x) {
      if (counts(image.at(x, y))) box = Unite(box, {x, y, x + 1, y + 1});
    }
  }
  return {box.left, box.top, box.right, box.bottom};
}
inline Edges CellEdges(const auto&... records) {
  return EdgesWhere(Page(records...), [](raster::Color c) { return c == raster::kPureRed; });
}
inline Edges InkEdges(const auto&... records) {
  return EdgesWhere(Page(records...), [](raster::Color c) { return raster::Red(c) < 128; });
}

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_REPLAY_TEXT_SCENE_H_
