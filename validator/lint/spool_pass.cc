#include "validator/lint/spool_pass.h"

#include "rules/spool/rules.h"
#include "validator/format/emf/records.h"
#include "validator/lint/stage.h"
#include "validator/playback/emf/frame.h"
#include "validator/playback/emf/player.h"

namespace emflint {
namespace {

// Leaves the page's picture in the run. Nothing judges it: print jobs have blank pages.
void DrawSpoolPage(Bytes page, Run& run, const Context& context) {
  const std::optional<emf::Frame> first = emf::Framer(page).Next();
  if (!first || first->type != emf::RecordType::kHeader) return;
  Decoded decoded(context.budget());
  emf::Header header;
  emf::Decode(first->bytes, header, decoded);
  const raster::Rect frame = emf::FrameOf(header);
  const std::unique_ptr<Stage> stage =
      Stage::Create({frame.width(), frame.height()}, context.PlaceOfRecord(), run, context);
  if (!stage) return;
  const raster::IntRect canvas = stage->canvas().bounds();
  emf::PlayMetafile(page, stage->canvas(), raster::Matrix::Scaling(canvas.width(), canvas.height()),
                    raster::Region::Everything(), run.fonts);
  stage->Deliver(run, context);
}

}  // namespace

void CheckSpool(Run& run, Context& context) {
  spool_rules::Rules rules;
  Decoded decoded(context.budget());
  bool wants_picture = run.options.replay && run.options.picture;
  spool::Framer framer(context.data());
  while (const std::optional<spool::Frame> frame = framer.Next()) {
    if (!run.Admit(context)) break;
    spool_rules::CheckRecord(*frame, rules, decoded, context);
    if (IsPage(frame->type) && std::exchange(wants_picture, false)) {
      DrawSpoolPage(SliceUpTo(frame->bytes, spool::kRecordPrefixSize), run, context);
    }
  }
  if (context.budget().exhausted()) return run.NoteStop(context);
  spool_rules::FramingRules::CheckStop(framer, context);
  if (framer.reached_end()) rules.Finish(context);
}

}  // namespace emflint
