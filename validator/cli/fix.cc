#include "validator/cli/commands.h"

namespace emflint::cli {

Exit RunFix(Parser& parser) {
  parser.Parse("a file", 1, 1);
  throw UsageError("fix is not built yet");
}

}  // namespace emflint::cli
