#include "docs/generate/samples.h"

#include <iterator>
#include <string>
#include <string_view>

#include "validator/format/emf/writer.h"

namespace emflint::generate {
namespace {

constexpr int kChartWidth = 480;
constexpr int kChartHeight = 300;
constexpr emf::RectL kPlot{56, 56, 456, 256};
constexpr int kBarHeights[] = {70, 105, 90, 140, 165};
constexpr int kBarPitch = (kPlot.right - kPlot.left) / std::size(kBarHeights);

enum ChartObject : uint32_t { kChartPen = 1, kChartBrush, kChartFont, kChartObjectCount };

// Close to Arial's widths, in thousandths of the font's size.
int WidthOfLetter(char16_t letter) {
  const auto among = [&](std::u16string_view letters) {
    return letters.find(letter) != std::u16string_view::npos;
  };
  return among(u"ijl")    ? 222
         : among(u" frt") ? 300
         : among(u"mw")   ? 833
         : among(u"ABS")  ? 667
                          : 556;
}

class ChartWriter {
 public:
  explicit ChartWriter(ChartFault fault) : fault_(fault), writer_(ChartHeader()) {}

  std::vector<uint8_t> Write() {
    if (fault_ == ChartFault::kClippedAway) {
      writer_.Add(emf::IntersectClipRect{{2 * kChartWidth, 0, 3 * kChartWidth, kChartHeight}});
    }
    DrawGrid();
    DrawBars();
    DrawTrend();
    DrawLabels();
    std::vector<uint8_t> file = writer_.Finish();
    if (fault_ == ChartFault::kTruncated) file.resize(file.size() / 2 - 1);
    return file;
  }

 private:
  static emf::Header ChartHeader() {
    emf::Header header = emf::HeaderFor(kChartWidth, kChartHeight);
    header.handles = kChartObjectCount;
    return header;
  }

  static int BarCenter(size_t bar) { return kPlot.left + kBarPitch * bar + kBarPitch / 2; }

  void UsePen(emf::ColorRef color, uint32_t width) {
    const emf::LogPenEx pen{
        .style = {common::PenStyle::kGeometric}, .width = width, .color = color};
    writer_.Add(emf::ExtCreatePen{kChartPen, pen}).Add(emf::SelectObject{kChartPen});
  }

  void Discard(ChartObject object, uint32_t stock_object) {
    writer_.Add(emf::SelectObject{stock_object}).Add(emf::DeleteObject{object});
  }

  void DrawGrid() {
    UsePen({200, 200, 200}, 1);
    for (int y = kPlot.top; y <= kPlot.bottom; y += 50) {
      writer_.Add(emf::MoveToEx{{kPlot.left, y}}).Add(emf::LineTo{{kPlot.right, y}});
    }
    Discard(kChartPen, emf::kNullPen);
  }

  void DrawBars() {
    writer_.Add(emf::CreateBrushIndirect{kChartBrush, {.color = {66, 120, 190}}});
    if (fault_ == ChartFault::kDeletedBrush) writer_.Add(emf::DeleteObject{kChartBrush});
    writer_.Add(emf::SelectObject{kChartBrush});
    for (size_t bar = 0; bar < std::size(kBarHeights); ++bar) {
      writer_.Add(emf::Rectangle{{BarCenter(bar) - 24, kPlot.bottom - kBarHeights[bar],
                                  BarCenter(bar) + 24, kPlot.bottom}});
    }
    if (fault_ != ChartFault::kDeletedBrush) Discard(kChartBrush, emf::kWhiteBrush);
  }

  void DrawTrend() {
    std::vector<emf::PointS> points;
    for (size_t bar = 0; bar < std::size(kBarHeights); ++bar) {
      points.push_back({static_cast<int16_t>(BarCenter(bar)),
                        static_cast<int16_t>(kPlot.bottom - kBarHeights[bar] - 16)});
    }
    const emf::Polyline16 line{.bounds = kPlot, .points = arena_.Keep<emf::PointS>(points)};
    std::vector<uint8_t> record = emf::Encode(line);
    for (const FieldNode& node : emf::Describe(line, record.size())) {
      if (fault_ == ChartFault::kBadCount && node.role == FieldNode::Role::kCount) {
        Store<uint32_t>(record, node.offset, 12);
      }
    }
    UsePen({230, 120, 30}, 3);
    writer_.Add(record);
    Discard(kChartPen, emf::kBlackPen);
  }

  void DrawLabels() {
    writer_.Add(emf::SetBkMode{common::BackgroundMode::kTransparent})
        .Add(emf::SetTextColor{{50, 50, 50}});
    UseFont(20);
    DrawCentered(u"Sample chart", kChartWidth / 2, 16);
    Discard(kChartFont, emf::kSystemFont);
    UseFont(13);
    for (size_t bar = 0; bar < std::size(kBarHeights); ++bar) {
      DrawCentered(Digits(2020 + bar), BarCenter(bar), kPlot.bottom + 8);
    }
    for (int y = kPlot.top; y <= kPlot.bottom; y += 50) {
      DrawCentered(Digits(kPlot.bottom - y), kPlot.left - 22, y - 8);
    }
    Discard(kChartFont, emf::kSystemFont);
  }

  static std::u16string Digits(size_t number) {
    const std::string digits = std::to_string(number);
    return {digits.begin(), digits.end()};
  }

  void UseFont(int size) {
    font_size_ = size;
    writer_
        .Add(emf::ExtCreateFontIndirectW{
            .index = kChartFont,
            .font = {.height = -size, .face_name = arena_.Keep<char16_t>(u"Arial")}})
        .Add(emf::SelectObject{kChartFont});
  }

  void DrawCentered(std::u16string_view text, int center, int top) {
    std::vector<int32_t> advances;
    int width = 0;
    for (const char16_t letter : text) {
      width += advances.emplace_back((WidthOfLetter(letter) * font_size_ + 500) / 1000);
    }
    const int left = center - width / 2;
    writer_.Add(emf::ExtTextOutW{.bounds = {left, top, left + width, top + font_size_ * 6 / 5},
                                 .scale = {.x = 25, .y = 25},
                                 .text = {.reference = {left, top},
                                          .string = arena_.Keep<char16_t>(text),
                                          .advances = arena_.Keep<int32_t>(advances)}});
  }

  ChartFault fault_;
  Arena arena_;
  emf::Writer writer_;
  int font_size_ = 0;
};

}  // namespace

std::vector<uint8_t> Chart(ChartFault fault) { return ChartWriter(fault).Write(); }

}  // namespace emflint::generate
