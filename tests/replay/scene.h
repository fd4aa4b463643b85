// Small pictures from EMF records, for tests of exact pixels and of the render rules.
#ifndef EMFLINT_TESTS_REPLAY_SCENE_H_
#define EMFLINT_TESTS_REPLAY_SCENE_H_

#include <string>

#include "tests/raster/sketch.h"
#include "tests/support/files.h"
#include "tests/support/lint.h"

namespace emflint::test {

inline constexpr common::ColorRef kRedInk = {255, 0, 0};
inline constexpr common::ColorRef kGreenInk = {0, 255, 0};
inline constexpr common::ColorRef kBlueInk = {0, 0, 255};

File RecordsOf(const auto&... records) { return Join({emf::Encode(records)...}); }

// A unit is a pixel.
raster::Image Played(int32_t width, int32_t height, const auto&... records) {
  return Render(EmfWith(emf::HeaderFor(width, height), records...));
}
std::string Scene(int32_t width, int32_t height, const auto&... records) {
  return Sketch(Played(width, height, records...));
}

// These create an object and select it: the brush in slot 1, the pen in slot 2.
inline File UseBrush(const emf::LogBrushEx& brush) {
  return RecordsOf(emf::CreateBrushIndirect{1, brush}, emf::SelectObject{1});
}
inline File UsePen(const emf::LogPen& pen) {
  return RecordsOf(emf::CreatePen{2, pen}, emf::SelectObject{2});
}
inline File UseExtPen(const emf::LogPenEx& pen) {
  return RecordsOf(emf::ExtCreatePen{2, pen}, emf::SelectObject{2});
}
// A solid brush and no pen.
inline File FillWith(const common::ColorRef& color) {
  return Join({UseBrush({.color = color}), RecordsOf(emf::SelectObject{emf::kNullPen})});
}

inline File LineBetween(common::PointL from, common::PointL to) {
  return RecordsOf(emf::MoveToEx{from}, emf::LineTo{to});
}
inline Array<common::PointL> Through(std::initializer_list<common::PointL> points) {
  return Items(points);
}
inline Array<common::PointS> Through16(std::initializer_list<common::PointS> points) {
  return Items(points);
}
inline emf::RegionData RegionOfRects(std::initializer_list<common::RectL> rects) {
  return {.rects = Items(rects)};
}

// Covers any of these small pictures.
inline constexpr emf::Rectangle kWholeScene = {{-99, -99, 99, 99}};

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_REPLAY_SCENE_H_
