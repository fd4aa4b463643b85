#include "validator/fix/fix.h"

#include "absl/strings/str_format.h"
#include "validator/cli/commands.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"
#include "validator/report/escape.h"
#include "validator/report/report.h"

namespace emflint::cli {

Exit RunFix(Parser& parser) {
  fix::Request request;
  std::string target;
  parser.AddOutput(target, "The file to write, or - for standard output");
  parser.AddFlag("--strip", request.strip,
                 "Also drop escapes, private comments, opaque payloads and slack bytes");
  parser.AddProfile(request.profile, "The profile that the result has to pass");
  parser.AddLimits(request.limits);
  const Input input = NamedInput(parser.Parse("a file", 1, 1).front());
  if (target.empty()) throw UsageError("-o OUT is required");

  const absl::StatusOr<Contents> contents = Contents::Read(input, request.limits.input_bytes);
  if (!contents.ok()) return CannotRead(input.path, contents.status());
  Output output(target, {&input, 1});
  if (!output.ok()) return output.Finish(Exit::kTrouble);
  if (output.is_terminal()) return Trouble("an EMF cannot go to a terminal; name a file with -o");

  const absl::StatusOr<fix::Mended> mended = fix::Mend(contents->bytes(), request);
  if (!mended.ok()) {
    Complain(absl::StrFormat("%s was not mended, and nothing was written: %s", input.path,
                             mended.status().message()));
    return Exit::kFailed;
  }
  output.Write(AsChars(mended->bytes));
  if (output.Finish(Exit::kPassed) != Exit::kPassed) return Exit::kTrouble;

  std::string list;
  const std::string path = report::ForTerminal(input.path);
  for (const fix::Change& change : mended->changes) {
    absl::StrAppendFormat(&list, "%s:0x%x: %s: %s\n", path, change.offset, change.record,
                          change.description);
  }
  absl::StrAppendFormat(&list, "%s written to %s\n",
                        report::CountOf(mended->changes.size(), "change"),
                        report::ForTerminal(target));
  if (!output.is_standard()) return WriteFile(kStandardStream, list);
  WriteToStandardError(list);
  return Exit::kPassed;
}

}  // namespace emflint::cli
