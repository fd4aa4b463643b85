#include "validator/playback/emfplus/metafile.h"

#include <cmath>

#include "validator/format/emf/records.h"
#include "validator/format/emfplus/stream.h"
#include "validator/format/sniff.h"
#include "validator/playback/emf/frame.h"
#include "validator/playback/emfplus/player.h"
#include "validator/playback/wmf/play.h"

namespace emflint::gdiplus {
namespace {

constexpr uint64_t kStepsPerNestedMetafile = 4096;
constexpr uint64_t kStepsPerNestedRecord = 64;

std::optional<emf::Header> HeaderOf(Bytes data, Budget& budget) {
  const std::optional<emf::Frame> frame = emf::Framer(data).Next();
  if (!frame || frame->type != emf::RecordType::kHeader || !budget.Spend(frame->bytes.size()))
    return {};
  emf::Header header;
  Decoded decoded(budget);
  emf::Decode(frame->bytes, header, decoded);
  return header;
}

// Plays the half of an EMF that GDI+ would.
class NestedEmf {
 public:
  NestedEmf(Bytes data, raster::Canvas& canvas, const gdi::Placement& placement,
            const Resources& resources)
      : data_(data),
        canvas_(canvas),
        player_(canvas, placement, resources),
        stream_(data, canvas.budget()),
        decoded_(canvas.budget()) {}

  void Play() {
    emf::Framer framer(data_);
    std::optional<emf::Frame> frame;
    // The same metafile may be drawn many times, so its length has to count each time.
    while ((frame = framer.Next()) &&
           canvas_.budget().Spend(kStepsPerNestedRecord + frame->bytes.size())) {
      DecodeAndHandle(*frame, decoded_, [&](const auto& record) { Handle(record, frame->index); });
    }
    if (framer.stop() != emf::Framer::Stop::kAfterEof) canvas_.AssumeInk();
  }

 private:
  template <typename Record>
  void Handle(const Record& record, uint64_t /*index*/) {
    if (!is_plus_ || player_.lends_dc()) player_.gdi().Step(record, decoded_.damaged);
  }

  void Handle(const emf::CommentEmfPlus& comment, uint64_t index) {
    if (index != emfplus::kHeaderRecordIndex && !is_plus_) return;
    stream_.StartComment(comment.records.bytes());
    std::optional<emfplus::Frame> frame;
    while ((frame = stream_.Next()) && canvas_.budget().Spend(kStepsPerNestedRecord)) {
      is_plus_ = is_plus_ || frame->type == emfplus::RecordType::kHeader;
      if (!is_plus_) return;
      DecodeAndHandle(*frame, decoded_,
                      [&](const auto& record) { player_.Step(record, decoded_.damaged); });
    }
    if (!stream_.framer().rest().empty()) canvas_.AssumeInk();
  }

  Bytes data_;
  raster::Canvas& canvas_;
  emfplus::Player player_;
  emfplus::Stream stream_;
  Decoded decoded_;
  bool is_plus_ = false;
};

}  // namespace

std::optional<raster::Rect> MetafileBounds(Bytes data, Budget& budget) {
  constexpr uint32_t kPlaceableKey = 0x9AC6CDD7;
  constexpr uint64_t kBoxOffset = 6;
  if (const std::optional<emf::Header> header = HeaderOf(data, budget))
    return emf::FrameOf(*header);
  if (LoadOrZero<uint32_t>(data, 0) != kPlaceableKey) return std::nullopt;
  const Array<int16_t> edges(SliceUpTo(data, kBoxOffset));
  const raster::Rect box = raster::ToRect({edges[0], edges[1], edges[2], edges[3]});
  return box.width() > 0 && box.height() > 0 ? std::optional(box) : std::nullopt;
}

bool PlayNested(Bytes data, const raster::Rect& bounds, const raster::Matrix& to_canvas,
                const raster::Region& clip, raster::Canvas& canvas, const Resources& outer) {
  Budget& budget = canvas.budget();
  Resources resources = outer;
  if (!budget.Allows(&Limits::nesting, ++resources.depth) || !budget.Spend(kStepsPerNestedMetafile))
    return false;
  const Format format = SniffMetafile(data);
  if (format == Format::kWmf) {
    const raster::Rect box = MetafileBounds(data, budget).value_or(bounds);
    return wmf::PlayMetafile(data, canvas,
                             raster::Matrix::Mapping({0, 0, 1, 1}, box).Then(to_canvas), clip,
                             resources.fonts);
  }
  const std::optional<emf::Header> header =
      format == Format::kEmf ? HeaderOf(data, budget) : std::nullopt;
  if (!header) return false;
  NestedEmf(data, canvas, {emf::DeviceOf(*header), to_canvas, clip}, resources).Play();
  return true;
}

}  // namespace emflint::gdiplus
