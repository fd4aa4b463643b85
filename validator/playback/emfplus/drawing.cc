// The drawing members of Graphics.
#include <algorithm>
#include <cmath>
#include <optional>

#include "validator/playback/emfplus/figures.h"
#include "validator/playback/emfplus/graphics.h"
#include "validator/playback/emfplus/metafile.h"
#include "validator/playback/emfplus/pen.h"
#include "validator/raster/brush/compositing.h"

namespace emflint::gdiplus {

using raster::IntRect;
using raster::Matrix;

void Graphics::WithPaint(const raster::Shader& shader, Drawing draw) const {
  if (state_.modes.source_copy) return draw(raster::CopyPaint(shader));
  if (state_.modes.gamma_corrected) return draw(raster::GammaOverPaint(shader));
  draw(raster::OverPaint(shader));
}

void Graphics::WithPaint(const Brush& brush, const IntRect& extent, Drawing draw) {
  const IntRect area = Intersect(Intersect(extent, state_.clip.bounds()), canvas_.bounds());
  if (brush.translucent) NoteTranslucent(area);
  if (const auto* color = std::get_if<raster::Color>(&brush.pattern)) {
    return WithPaint(raster::SolidShader(*color), draw);
  }
  // Out of sight, only the place of the ink matters.
  if (area.empty()) return WithPaint(raster::SolidShader(raster::kBlack), draw);
  const std::unique_ptr<raster::Shader> shader = MakeShader(brush, area);
  if (shader == nullptr) return canvas_.AssumeInk(extent, state_.clip);
  WithPaint(*shader, draw);
}

void Graphics::NoteTranslucent(const IntRect& extent) {
  translucent_area_ = Unite(translucent_area_, extent);
}

Matrix Graphics::ImageToCanvas(const Matrix& to_canvas) const {
  return state_.half_pixel_offset ? to_canvas : Matrix::Translation(-0.5, -0.5).Then(to_canvas);
}

std::unique_ptr<raster::Shader> Graphics::MakeShader(const Brush& brush, const IntRect& area) {
  const Matrix to_canvas = brush.to_world.Then(state_.transform);
  if (const auto* hatch = std::get_if<HatchBrush>(&brush.pattern)) {
    return std::make_unique<raster::TileShader>(
        hatch->tile, Round(outermost_to_canvas_.Apply(state_.modes.rendering_origin)));
  }
  if (const auto* linear = std::get_if<LinearBrush>(&brush.pattern)) {
    const raster::Rect& span = linear->span;
    const std::optional<Matrix> to_ramp =
        Matrix{span.width(), 0, 0, 1, span.left, span.top}.Then(to_canvas).Inverse();
    if (!to_ramp) return nullptr;
    return std::make_unique<raster::LinearGradientShader>(*linear->ramp, *to_ramp, linear->wrap);
  }
  if (const auto* gradient = std::get_if<PathBrush>(&brush.pattern)) {
    return MakePathGradientShader(**gradient, to_canvas, area, budget());
  }
  if (const auto* texture = std::get_if<TextureBrush>(&brush.pattern)) {
    std::shared_ptr<const raster::Image> bitmap = BitmapOf(texture->picture, resources_, budget());
    if (texture->picture.translucent) NoteTranslucent(area);
    const Matrix placed =
        texture->in_device_units
            ? brush.to_world.Then(outermost_to_canvas_).Then(Matrix::Translation(-0.5, -0.5))
            : ImageToCanvas(to_canvas);
    return MakeTexture(std::move(bitmap), &texture->picture, placed, {.wrap = texture->wrap});
  }
  return nullptr;
}

std::unique_ptr<raster::Shader> Graphics::MakeTexture(std::shared_ptr<const raster::Image> bitmap,
                                                      const Picture* owner, const Matrix& to_canvas,
                                                      const ImageAttributes& attributes) {
  std::optional<Matrix> to_bitmap = to_canvas.Inverse();
  if (bitmap == nullptr || !to_bitmap) return nullptr;
  // A whole divisor, so that the parts of one picture share a reduction.
  const auto reduced_side = [](int32_t side, double scale) {
    return raster::CeilToInt(side / std::clamp(std::floor(1 / scale + 0.25), 1.0, 1.0 * side));
  };
  const IntRect smaller = {0, 0, reduced_side(bitmap->width(), to_canvas.x_scale()),
                           reduced_side(bitmap->height(), to_canvas.y_scale())};
  if (state_.modes.prefilters && smaller != bitmap->bounds()) {
    std::shared_ptr<const raster::Image> reduced =
        owner != nullptr ? owner->reduced.lock() : nullptr;
    if (reduced == nullptr || reduced->bounds() != smaller) {
      // Leaves a large original cached, since such a one is often drawn in many strips.
      resources_.bitmaps->MakeRoom(bitmap->pixels().size());
      std::optional<raster::Image> made = Reduce(*bitmap, smaller.right, smaller.bottom, budget());
      if (!made) return nullptr;
      reduced = resources_.bitmaps->Keep(std::move(*made));
      if (owner != nullptr) owner->reduced = reduced;
    }
    to_bitmap = to_bitmap->Then(Matrix::Mapping(ToRect(bitmap->bounds()), ToRect(smaller)));
    bitmap = std::move(reduced);
  }
  return std::make_unique<raster::TextureShader>(
      std::move(bitmap), *to_bitmap,
      raster::Sampling{attributes.wrap, state_.modes.filter, attributes.outside});
}

raster::Shape Graphics::Scan(const raster::Path& on_canvas, raster::FillRule rule) const {
  return (state_.modes.smooth ? raster::ScanFillSmooth : raster::ScanFill)(
      on_canvas, rule, canvas_.bounds(), budget());
}

void Graphics::Paint(const raster::Shape& shape, const Brush& brush) {
  WithPaint(brush, shape.extent,
            [&](const raster::Paint& paint) { canvas_.Fill(shape, clip(), paint); });
}

void Graphics::Clear(raster::Color color) {
  canvas_.Fill(canvas_.bounds(), state_.clip, raster::CopyPaint(raster::SolidShader(color)));
}

void Graphics::Fill(const Figure& figure, const Brush& brush) {
  if (CanDraw()) Paint(Scan(ToCanvas(figure.path), figure.rule), brush);
}

void Graphics::Fill(const raster::Rect& rect, const Brush& brush) {
  if (!CanDraw() || !(rect.width() > 0 && rect.height() > 0)) return;
  if (state_.transform.is_upright() && !state_.modes.smooth) {
    const IntRect pixels = PixelsWithin(state_.transform.ApplyToBounds(rect));
    return WithPaint(brush, pixels,
                     [&](const raster::Paint& paint) { canvas_.Fill(pixels, clip(), paint); });
  }
  Figure figure;
  figure.path.AddRect(rect);
  Fill(figure, brush);
}

void Graphics::Fill(const RegionTree& tree, const Brush& brush) {
  if (!CanDraw()) return;
  raster::Region region = RegionOf(tree);
  // An endless region is not ink beyond the frame.
  if (region.bounds().width() > raster::kMaxCoordinate) {
    region =
        region.Combine(raster::RegionOp::kIntersect, raster::Region(canvas_.bounds()), budget());
  }
  WithPaint(brush, region.bounds(),
            [&](const raster::Paint& paint) { canvas_.Fill(region, clip(), paint); });
}

void Graphics::Stroke(const raster::Path& path, const Pen& pen) {
  if (!CanDraw()) return;
  const Matrix unit_to_canvas = pen.unit == Unit::kWorld
                                    ? state_.transform
                                    : UnitToDevice(pen.unit).Then(state_.device_to_canvas);
  Paint(TracePen(ToCanvas(path), pen, {unit_to_canvas, outermost_to_canvas_.x_scale()},
                 state_.modes.smooth, canvas_.bounds(), budget()),
        pen.brush);
}

void Graphics::DrawPicture(const Picture& picture, const raster::Rect& source,
                           const Matrix& to_world, const ImageAttributes& attributes,
                           const raster::Effect* effect) {
  if (!CanDraw()) return;
  const Matrix to_canvas = to_world.Then(state_.transform);
  const auto pixels_of = [&](const raster::Rect& part) {
    raster::Path outline;
    outline.AddRect(part);
    outline.Transform(to_canvas);
    return ScanFill(outline, raster::FillRule::kNonZero, canvas_.bounds(), budget());
  };
  raster::Shape shape = pixels_of(source);
  const IntRect area = Intersect(Intersect(shape.extent, state_.clip.bounds()), canvas_.bounds());
  if (area.empty() || shape.spans.empty()) return canvas_.AssumeInk(shape.extent, state_.clip);

  if (picture.kind == Picture::Kind::kMetafile) {
    const raster::Region clip =
        state_.clip.Combine(raster::RegionOp::kIntersect,
                            raster::Region::FromShape(shape, canvas_.bounds(), budget()), budget());
    const double offset = state_.half_pixel_offset ? 0.5 : 0;
    if (!PlayNested(picture.data, source, to_canvas.Then(Matrix::Translation(offset, offset)), clip,
                    canvas_, resources_)) {
      canvas_.AssumeInk(shape.extent, state_.clip);
    }
    return;
  }

  std::shared_ptr<const raster::Image> bitmap = BitmapOf(picture, resources_, budget());
  double margin = 0;
  // An effect works on up to three copies.
  if (bitmap != nullptr && effect != nullptr &&
      budget().Allows(&Limits::bitmap_pixels, 4 * bitmap->pixels().size()) &&
      budget().Spend(bitmap->pixels().size())) {
    raster::Image changed = *bitmap;
    margin = ApplyEffect(*effect, changed, budget());
    bitmap = std::make_shared<const raster::Image>(std::move(changed));
    if (margin > 0) shape = pixels_of(source.Inflated(margin, margin));
  }
  const std::unique_ptr<raster::Shader> shader =
      MakeTexture(bitmap, effect == nullptr ? &picture : nullptr,
                  ImageToCanvas(Matrix::Translation(-margin, -margin).Then(to_canvas)), attributes);
  if (shader == nullptr) return canvas_.AssumeInk(shape.extent, state_.clip);
  if (picture.translucent) NoteTranslucent(area);
  const uint64_t changed_before = canvas_.facts().changed;
  WithPaint(*shader, [&](const raster::Paint& paint) { canvas_.Fill(shape, clip(), paint); });
  // Fine ink can slip between the samples of a picture that is drawn smaller.
  if (canvas_.facts().changed == changed_before && picture.has_ink && effect == nullptr &&
      std::min(to_canvas.x_scale(), to_canvas.y_scale()) < 1) {
    canvas_.AssumeInk(shape.extent, state_.clip);
  }
}

}  // namespace emflint::gdiplus
