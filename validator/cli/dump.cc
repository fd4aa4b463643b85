#include "validator/report/dump.h"

#include "absl/strings/str_format.h"
#include "validator/cli/commands.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"

namespace emflint::cli {
namespace {

struct DumpRequest {
  std::string path;
  OutputFormat format = OutputFormat::kText;
  std::string output = kStandardStream;
};

DumpRequest ParseDump(Parser& parser) {
  DumpRequest request;
  parser.AddFormat(request.format);
  parser.AddOutput(request.output, "Write the dump to FILE");
  request.path = parser.Parse("a file", 1, 1).front();
  return request;
}

}  // namespace

Exit RunDump(Parser& parser) {
  const DumpRequest request = ParseDump(parser);
  Budget budget;
  const Input input = NamedInput(request.path);
  absl::StatusOr<Contents> contents = Contents::Read(input, budget.limits().input_bytes);
  if (!contents.ok()) return CannotRead(input.path, contents.status());
  contents->Gunzip(budget.limits());

  Output output(request.output, {&input, 1});
  const report::Sink sink = [&](std::string_view text) { return output.Write(text); };
  const absl::Status status = request.format == OutputFormat::kJson
                                  ? report::DumpAsJson(input.path, contents->bytes(), budget, sink)
                                  : report::DumpAsText(contents->bytes(), budget, sink);
  const Exit exit = output.Finish(status.ok() ? Exit::kPassed : Exit::kFailed);
  if (exit == Exit::kFailed) Complain(absl::StrFormat("%s: %s", input.path, status.message()));
  return exit;
}

}  // namespace emflint::cli
