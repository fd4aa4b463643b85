#include "absl/strings/str_format.h"
#include "validator/cli/commands.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"
#include "validator/raster/codec/codec.h"
#include "validator/report/report.h"

namespace emflint::cli {
namespace {

struct RenderRequest {
  std::string path;
  std::string output;
  PictureRequest picture;
  Limits limits;
};

RenderRequest ParseRender(Parser& parser) {
  constexpr uint64_t kLongestSide = 32'767;
  RenderRequest request;
  PictureRequest& picture = request.picture;
  parser.AddOutput(request.output, "The PNG to write, or - for standard output");
  parser.AddNumber("--width", picture.width, 1, kLongestSide,
                   "Width in pixels; alone, it keeps the aspect ratio");
  parser.AddNumber("--height", picture.height, 1, kLongestSide,
                   "Height in pixels; alone, it keeps the aspect ratio");
  parser.AddChoice("--half", picture.half,
                   {{"auto", Half::kAuto}, {"gdi", Half::kGdi}, {"emfplus", Half::kEmfPlus}},
                   "Which records to draw when a file has both kinds");
  parser.AddLimits(request.limits);
  request.path = parser.Parse("a file", 1, 1).front();
  if (request.output.empty()) throw UsageError("-o OUT.png is required");
  if (const uint64_t most = request.limits.canvas_pixels;
      uint64_t{picture.width} * picture.height > most) {
    throw UsageError(absl::StrFormat("a picture can have at most %d pixels", most));
  }
  return request;
}

}  // namespace

// A faulty file gives its picture too; its errors go to standard error and decide the exit status.
Exit RunRender(Parser& parser) {
  const RenderRequest request = ParseRender(parser);
  const Options options{.limits = request.limits,
                        .list_from = Severity::kError,
                        .max_per_rule = 1,
                        .picture = request.picture};
  const Input input = NamedInput(request.path);
  absl::StatusOr<Contents> contents = Contents::Read(input, options.limits.input_bytes);
  if (!contents.ok()) return CannotRead(input.path, contents.status());
  contents->Gunzip(options.limits);
  Output output(request.output, {&input, 1});
  if (!output.ok()) return output.Finish(Exit::kTrouble);
  if (output.is_terminal()) return Trouble("a PNG cannot go to a terminal; name a file with -o");

  const FileReport file = Linter().Check(contents->bytes(), options);
  for (const Finding& finding : file.findings) {
    WriteToStandardError(report::FindingAsText(input.path, finding, /*color=*/false));
  }
  if (!file.picture) {
    Complain(absl::StrFormat("%s has no picture to draw; nothing was written", input.path));
    return Exit::kFailed;
  }
  const std::vector<uint8_t> png = raster::EncodePng(*file.picture);
  if (png.empty()) return Trouble("the picture could not be encoded as PNG");
  if (!file.complete) Complain("replay stopped early, so the picture may lack parts");
  output.Write(AsChars(png));
  return output.Finish(file.passed() ? Exit::kPassed : Exit::kFailed);
}

}  // namespace emflint::cli
