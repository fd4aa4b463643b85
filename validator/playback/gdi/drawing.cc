// The device context's path bracket, and its painting with pen and brush.
#include <utility>

#include "validator/playback/gdi/device_context.h"
#include "validator/playback/gdi/pen.h"

namespace emflint::gdi {

void DeviceContext::BeginPath() { state_.path = {.bracket = Bracket::kOpen}; }

void DeviceContext::EndPath() {
  if (in_path()) state_.path.bracket = Bracket::kEnded;
}

void DeviceContext::AbortPath() { state_.path = {}; }

void DeviceContext::CloseFigure() {
  if (in_path() && state_.path.last_step != LastStep::kMove) state_.path.figures.Close();
}

void DeviceContext::FlattenPath() {
  PathState& path = state_.path;
  if (path.bracket == Bracket::kEnded) path.figures = path.figures.Flattened(budget());
}

void DeviceContext::WidenPath() {
  PathState& path = state_.path;
  // GDI refuses to widen with a cosmetic pen.
  if (path.bracket != Bracket::kEnded || (pen().width == 0 && !pen().old_style)) return;
  path.figures = Widen(path.figures, WidePen(*this), canvas_.bounds(), budget());
}

std::optional<DeviceContext::PathState> DeviceContext::TakePath() {
  const PathState& path = state_.path;
  if (path.bracket != Bracket::kEnded) return std::nullopt;
  incidents_.empty_path |= path.figures.empty() && !path.incomplete;
  return std::exchange(state_.path, {});
}

void DeviceContext::PaintPath(bool fill, bool stroke) {
  std::optional<PathState> path = TakePath();
  if (!path) return;
  if (path->incomplete) canvas_.AssumeInk();
  if (fill) path->figures.CloseAll();
  FillAndOutline(path->figures, fill, stroke);
}

void DeviceContext::ClipToPath(raster::RegionOp op) {
  const std::optional<PathState> path = TakePath();
  if (!path || path->figures.empty() || path->incomplete) return;
  SetClip(op, RegionOf(path->figures, attributes().fill_rule));
}

void DeviceContext::AddToPath(const raster::Path& figures, LastStep step) {
  PathState& path = state_.path;
  if (!CanDraw()) return;
  if (!budget().Allows(&Limits::path_points, path.figures.size() + figures.size())) return;
  if (step == LastStep::kOnward && path.last_step == LastStep::kOnward) {
    path.figures.Extend(figures);
  } else {
    path.figures.Append(figures);
  }
  path.last_step = step;
}

void DeviceContext::Draw(const raster::Path& figures, bool fill) {
  if (in_path()) return AddToPath(figures, LastStep::kWholeFigure);
  FillAndOutline(figures, fill, true);
}

void DeviceContext::DrawOnward(const raster::Path& figure) {
  if (in_path()) return AddToPath(figure, LastStep::kOnward);
  FillAndOutline(figure, false, true);
}

void DeviceContext::MoveTo(raster::Point logical) {
  attributes().position = logical;
  state_.path.last_step = LastStep::kMove;
}

void DeviceContext::AssumeFigure() {
  if (in_path()) {
    state_.path.incomplete = true;
  } else {
    canvas_.AssumeInk();
  }
}

bool DeviceContext::CanDraw() {
  incidents_.collapsed |= is_collapsed();
  return !is_collapsed();
}

void DeviceContext::Paint(const raster::Shape& shape, const Brush& brush,
                          const raster::Region& clip) {
  if (brush.style == Brush::Style::kUnknown) return canvas_.AssumeInk(shape.extent, clip);
  if (const std::unique_ptr<raster::Shader> shader = MakeShader(brush)) {
    canvas_.Fill(shape, clip, raster::Rop2Paint(*shader, attributes().rop2));
  }
}

void DeviceContext::FillAndOutline(const raster::Path& figures, bool fill, bool outline) {
  fill = fill && brush().style != Brush::Style::kNull;
  outline = outline && pen().line != Pen::Line::kNull;
  if (figures.empty() || !(fill || outline) || !CanDraw()) return;
  const raster::IntRect window = canvas_.bounds();
  const PenTrace trace = outline ? TracePen(*this, figures) : PenTrace{};
  if (fill) {
    raster::Region inside = clip();
    // A mix that reads the canvas must not meet the same pixel twice.
    if (outline && attributes().rop2 != raster::Rop2::kCopyPen) {
      const raster::Region line = raster::Region::FromShape({trace.line.spans}, window, budget());
      inside = inside.Combine(raster::RegionOp::kSubtract, line, budget());
    }
    Paint(ScanFill(figures, attributes().fill_rule, window, budget()), brush(), inside);
  }
  if (!trace.gaps.spans.empty())
    Paint(trace.gaps, Brush::Solid(attributes().background_color), clip());
  if (outline) Paint(trace.line, pen().brush, clip());
}

}  // namespace emflint::gdi
