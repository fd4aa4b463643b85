#include "validator/cli/commands.h"

namespace emflint::cli {

Exit RunServe(Parser& parser) {
  parser.Parse("", 0, 0);
  throw UsageError("serve is not built yet");
}

}  // namespace emflint::cli
