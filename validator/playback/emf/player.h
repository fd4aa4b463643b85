#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_PLAYER_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_PLAYER_H_

#include <type_traits>

#include "validator/format/emf/records.h"
#include "validator/playback/emf/bitmap_records.h"
#include "validator/playback/emf/drawing_records.h"
#include "validator/playback/emf/object_records.h"
#include "validator/playback/emf/region_records.h"
#include "validator/playback/emf/state_records.h"
#include "validator/playback/emf/text_records.h"
#include "validator/playback/gdi/device_context.h"
#include "validator/playback/gdi/object_table.h"

namespace emflint::emf {

// Records that change no pixel here: comments, colour management, hints for the font mapper, and
// data that only a driver understands.
constexpr bool IsSkipped(RecordType type) {
  using enum RecordType;
  for (const RecordType skipped : {kHeader,
                                   kEof,
                                   kComment,
                                   kCommentEmfPlus,
                                   kCommentEmfSpool,
                                   kCommentPublic,
                                   kCommentBeginGroup,
                                   kCommentEndGroup,
                                   kCommentMultiFormats,
                                   kCommentWindowsMetafile,
                                   kRealizePalette,
                                   kColorCorrectPalette,
                                   kCreateColorSpace,
                                   kCreateColorSpaceW,
                                   kSetColorSpace,
                                   kDeleteColorSpace,
                                   kSetIcmMode,
                                   kSetIcmProfileA,
                                   kSetIcmProfileW,
                                   kColorMatchToTargetW,
                                   kSetMapperFlags,
                                   kForceUfiMapping,
                                   kSetLinkedUfis,
                                   kPixelFormat,
                                   kGlsRecord,
                                   kGlsBoundedRecord,
                                   kDrawEscape,
                                   kExtEscape,
                                   kNamedEscape}) {
    if (type == skipped) return true;
  }
  return false;
}

// Plays the GDI records of one EMF on a canvas, which other players may share.
class Player {
 public:
  // `fonts` may be null.
  Player(raster::Canvas& canvas, const gdi::Placement& placement, raster::FontLibrary* fonts);

  // If the record's Play function returns facts, they go to `take_facts`. A damaged or unknown
  // record is not played, and counts as ink of which nothing is known.
  template <typename Record, typename TakeFacts>
  void Step(const Record& record, bool damaged, const TakeFacts& take_facts) {
    if constexpr (constexpr bool kSkipped = IsSkipped(Record::kType); kSkipped) {
      return;
    } else if constexpr (Record::kType == RecordType::kUnknown) {
      dc_.AssumeFigure();
    } else if (damaged) {
      return dc_.AssumeFigure();
    } else if constexpr (requires { Play(dc_, objects_, record); }) {
      Play(dc_, objects_, record);
    } else if constexpr (std::is_void_v<decltype(Play(dc_, record))>) {
      Play(dc_, record);
    } else {
      take_facts(Play(dc_, record));
    }
  }
  template <typename Record>
  void Step(const Record& record, bool damaged) {
    Step(record, damaged, [](const auto& /*facts*/) {});
  }

  gdi::DeviceContext& dc() { return dc_; }

 private:
  gdi::DeviceContext dc_;
  gdi::ObjectTable objects_;
};

// Plays the GDI records of a whole EMF, checking nothing. `frame_to_canvas` maps the unit square,
// which stands for the header's frame. False when `metafile` starts with no usable header.
bool PlayMetafile(Bytes metafile, raster::Canvas& canvas, const raster::Matrix& frame_to_canvas,
                  const raster::Region& clip, raster::FontLibrary* fonts);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_PLAYER_H_
