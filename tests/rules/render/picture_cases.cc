#include <gtest/gtest.h>

#include <limits>

#include "tests/replay/scene.h"
#include "tests/rules/cases.h"
#include "tests/support/shared.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

constexpr Rectangle kInkedBox = {{8, 8, 56, 56}};
constexpr SetWorldTransform kZeroTransform = {{0, 0, 0, 0}};
constexpr IntersectClipRect kEmptyClip = {{5, 5, 5, 9}};

File WhiteWash() { return Join({FillWith({255, 255, 255}), RecordsOf(kWholeScene)}); }

File FramedAs(RectL frame, const auto&... records) {
  Header header = HeaderFor(64, 64);
  header.frame = frame;
  return EmfWith(header, records...);
}

File BoundedAs(RectL bounds, const auto&... records) {
  Header header = HeaderFor(64, 64);
  header.bounds = bounds;
  return EmfWith(header, records...);
}

File OnDeviceOf(SizeL millimeters) {
  Header header = HeaderFor(64, 64);
  header.millimeters = millimeters;
  return EmfWith(header, kInkedBox);
}

Comment PdfComment() { return {.data = Items<uint8_t>({0, 0, 0, 1, '%', 'P', 'D', 'F', '-'})}; }

RULE_CASE("render.blank", Emf(), Emf(SetPixelV{}));
RULE_CASE("render.payload-only", Emf(PdfComment()), Emf(PdfComment(), kInkedBox));
RULE_CASE("render.payload-only", Emf(GlsRecord{}), Emf(Comment{}));
RULE_CASE("render.not-replayed", Emf(DrawEscape{}, kInkedBox), Emf(Comment{}, kInkedBox));
RULE_CASE("render.not-replayed", Emf(CommentMultiFormats{.formats = {{FormatSignature::kEps}}}),
          Emf(CommentMultiFormats{}));
RULE_CASE("render.outside-frame", Emf(Ellipse{{30, 8, 110, 56}}), Emf(Ellipse{{8, 8, 70, 56}}));
RULE_CASE("render.outside-frame", Emf(FillWith(kRedInk), Ellipse{{8, 8, 199, 199}}),
          Emf(FillWith(kRedInk), kWholeScene));
RULE_CASE("render.outside-frame", Emf(Ellipse{{30, 8, 110, 56}}),
          Emf(IntersectClipRect{{0, 0, 64, 64}}, Ellipse{{30, 8, 110, 56}}));
RULE_CASE("render.overhang", Emf(Ellipse{{8, 8, 70, 56}}), Emf(Ellipse{{-1, -1, 65, 65}}));
RULE_CASE("render.clipped-away", Emf(kInkedBox, kInkedBox, kEmptyClip, kInkedBox),
          Emf(kInkedBox, SaveDc{}, kEmptyClip, kInkedBox, RestoreDc{}, kInkedBox));
RULE_CASE("render.clipped-away", Emf(kInkedBox, IntersectClipRect{{0, 0, 4, 4}}, kInkedBox),
          Emf(kInkedBox, SelectObject{kNullBrush}, IntersectClipRect{{20, 20, 40, 40}}, kInkedBox));
RULE_CASE("render.hidden-by-clip",
          Emf(kInkedBox, kInkedBox, IntersectClipRect{{0, 0, 4, 4}}, kInkedBox),
          Emf(kInkedBox, kInkedBox, IntersectClipRect{{0, 0, 9, 9}}, kInkedBox));
RULE_CASE("render.degenerate-transform", Emf(SetWorldTransform{{1, 2, 2, 4}}, kInkedBox),
          Emf(SetWorldTransform{{1, 2, 2, 5}}, kInkedBox));
RULE_CASE("render.degenerate-transform",
          Emf(SetWorldTransform{{.dx = std::numeric_limits<float>::infinity()}}, kInkedBox),
          Emf(kInkedBox, kZeroTransform));
RULE_CASE("render.degenerate-transform",
          Emf(SetMapMode{common::MapMode::kAnisotropic}, SetWindowExtEx{{0, 9}}, kInkedBox),
          Emf(SetWindowExtEx{{0, 9}}, kInkedBox));
RULE_CASE("render.unused-degenerate-transform", Emf(kZeroTransform, SetWorldTransform{}, kInkedBox),
          Emf(kZeroTransform, kInkedBox));
RULE_CASE("render.unused-degenerate-transform",
          Emf(SetMapMode{common::MapMode::kAnisotropic}, SetWindowExtEx{{0, 9}}, SetWindowExtEx{},
              kInkedBox),
          Emf(SetMapMode{common::MapMode::kAnisotropic}, SetWindowExtEx{{0, 9}}, SetViewportExtEx{},
              kInkedBox));
RULE_CASE("render.coordinate-range", Emf(LineTo{{(1 << 27) + 1, 0}}),
          Emf(LineTo{{(1 << 27) - 1, 0}}));
RULE_CASE("render.empty-path", Emf(BeginPath{}, EndPath{}, FillPath{}),
          Emf(BeginPath{}, kInkedBox, EndPath{}, FillPath{}));

RULE_CASE("render.frame-scale", FramedAs({0, 0, 3200, 3200}, Rectangle{{0, 0, 63, 63}}),
          FramedAs({0, 0, 3200, 4400}, Rectangle{{0, 0, 63, 63}}));
RULE_CASE("render.frame-scale", FramedAs({0, 0, 1280, 1280}, Rectangle{{0, 0, 63, 63}}),
          Emf(Rectangle{{0, 0, 31, 31}}));
RULE_CASE("render.frame-scale", FramedAs({0, 0, 2400, 2400}, Rectangle{{0, 0, 63, 63}}),
          FramedAs({0, 0, 2000, 2000}, Rectangle{{0, 0, 63, 63}}));
RULE_CASE("render.empty-frame", FramedAs({0, 0, 0, 1600}, kInkedBox),
          FramedAs({0, 0, 1, 1600}, kInkedBox));
RULE_CASE("render.bounds-mismatch", BoundedAs({8, 8, 30, 56}, kInkedBox),
          BoundedAs({8, 8, 55, 55}, kInkedBox));
RULE_CASE("render.negative-origin", FramedAs({-800, 0, 800, 1600}, Rectangle{{-30, 0, 30, 60}}),
          FramedAs({-800, 0, 800, 1600}, SetWindowOrgEx{{30, 0}}, Rectangle{{0, 0, 60, 60}}));
RULE_CASE("render.unequal-dpi", OnDeviceOf({400, 400}), OnDeviceOf({400, 305}));
RULE_CASE("render.huge-raster", EmfWith(HeaderFor(10'200, 13'200)),
          EmfWith(HeaderFor(5'100, 6'600)));

TEST(BlankPicture, IsReportedAtItsCause) {
  const struct {
    File file;
    uint64_t record;
    std::string_view reason;
  } cases[] = {
      {Emf(SaveDc{}), 0, "nothing is drawn"},
      {Emf(FillWith({255, 255, 255}), kInkedBox), 4, "white on white"},
      {Emf(kInkedBox, WhiteWash(), kWholeScene), 5, "paints over"},
      {FramedAs({9000, 0, 10600, 1600}, kInkedBox), 0, "outside the frame"},
      {FramedAs({9000, 0, 10600, 1600}, IntersectClipRect{{0, 0, 64, 64}}, kInkedBox), 0,
       "outside the frame"},
      {Emf(SaveDc{}, kEmptyClip, SaveDc{}, IntersectClipRect{{0, 0, 64, 64}}, RestoreDc{},
           kInkedBox),
       2, "clipped away"},
      {Emf(IntersectClipRect{{0, 0, 4, 4}}, SaveDc{}, kEmptyClip, RestoreDc{}, kInkedBox), 1,
       "clipped away"},
      {Emf(SaveDc{}, kZeroTransform, ModifyWorldTransform{}, kInkedBox), 2, "collapses"},
      {Emf(kZeroTransform, SaveDc{}, SetWorldTransform{}, RestoreDc{}, kInkedBox), 1, "collapses"},
  };
  for (const auto& [file, record, reason] : cases) {
    const FileReport report = Lint(file, {});
    const Finding* blank = Find(report, "render.blank");
    ASSERT_NE(blank, nullptr) << reason;
    EXPECT_FALSE(report.passed());
    EXPECT_EQ(blank->place.record.value_or(RecordPlace{.index = 99}).index, record) << reason;
    EXPECT_NE(blank->message.find(reason), std::string::npos) << blank->message;
  }
}

TEST(BlankPicture, IsNeverClaimedOfWhatCouldNotBeDrawn) {
  File cut = Emf(SaveDc{});
  cut.resize(cut.size() - 4);
  const File files[] = {
      cut,
      Emf(Resized(Encode(kInkedBox), 20)),
      Emf(Resized(Encode(SelectObject{kBlackBrush}), 8), kWholeScene),
      Emf(PokeAt(Encode(SaveDc{}), 0, 200)),
      Emf(CreateDibPatternBrushPt{}, SelectObject{1}, kWholeScene),
      Emf(FillRgn{.brush = 9, .region = RegionOfRects({{0, 0, 9, 9}})}),
      Emf(GradientFill{.rectangles = Items<GradientRectangle>({{0, 1}})}),
      Emf(ExtEscape{}),
  };
  for (const File& file : files)
    EXPECT_EQ(Find(Lint(file), "render.blank"), nullptr) << &file - files;
}

TEST(BlankPicture, RealPicturesAreBlankOnlyOnceSpoiled) {
  SKIP_WITHOUT_SHARED();
  int tried = 0;
  for (const std::string& path : FilesUnder("../shared/corpus/emf")) {
    // Charts that draw under the clip and transform that they are given.
    if (path.find("emf2svg-test-00") == std::string::npos ||
        path.find("-000-") != std::string::npos)
      continue;
    SCOPED_TRACE(path);
    const File file = ReadFile(path);
    const auto header_end = file.begin() + LoadOrZero<uint32_t>(file, 4);
    const auto with = [&](const auto& record) {
      return Join({File(file.begin(), header_end), Encode(record), File(header_end, file.end())});
    };
    const auto cause = [](const File& spoiled, std::string_view rule) -> int64_t {
      const FileReport report = Lint(spoiled);
      const Finding* finding = Find(report, "render.blank") ? Find(report, rule) : nullptr;
      return finding && finding->place.record ? static_cast<int64_t>(finding->place.record->index)
                                              : -1;
    };
    const File moved =
        Poke(Poke(file, "EMR_HEADER", "Frame.Left", 900'000), "EMR_HEADER", "Frame.Right", 920'000);
    EXPECT_EQ(cause(file, "render.blank"), -1);
    EXPECT_EQ(cause(moved, "render.outside-frame"), 0);
    EXPECT_EQ(cause(with(kEmptyClip), "render.clipped-away"), 1);
    EXPECT_EQ(cause(with(kZeroTransform), "render.degenerate-transform"), 1);
    if (++tried == 3) break;
  }
  EXPECT_EQ(tried, 3);
}

TEST(BlankPicture, DoesNotDependOnTheSizeOfTheCanvas) {
  const File speck =
      EmfWith(HeaderFor(4000, 4000), FillWith(kRedInk), Rectangle{{2001, 2001, 2002, 2002}});
  const File peephole =
      EmfWith(HeaderFor(4000, 4000), FillWith(kRedInk), IntersectClipRect{{2001, 2001, 2002, 2002}},
              Rectangle{{0, 0, 4000, 4000}});
  for (const uint32_t width : {1, 10, 333}) {
    for (const File& file : {speck, peephole}) {
      EXPECT_EQ(Find(Lint(file, {.picture = PictureRequest{width}}), "render.blank"), nullptr)
          << width;
    }
    EXPECT_NE(
        Find(Lint(Emf(kEmptyClip, kInkedBox), {.picture = PictureRequest{width}}), "render.blank"),
        nullptr);
  }
}

}  // namespace
}  // namespace emflint::test
