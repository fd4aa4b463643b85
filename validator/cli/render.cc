#include "absl/strings/str_format.h"
#include "validator/cli/input.h"
#include "validator/cli/output.h"
#include "validator/cli/requests.h"
#include "validator/raster/codec/codec.h"
#include "validator/report/report.h"

namespace emflint::cli {

// A faulty file gives its picture too; its errors go to standard error and decide the exit status.
Exit Run(const RenderRequest& request) {
  const Options options{.limits = request.limits,
                        .list_from = Severity::kError,
                        .max_per_rule = 1,
                        .picture = request.picture};
  const Input input = NamedInput(request.path);
  const absl::StatusOr<Contents> contents = Contents::Read(input, options.limits.input_bytes);
  if (!contents.ok()) return CannotRead(input.path, contents.status());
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
