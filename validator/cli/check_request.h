// The command line of `check`.

#ifndef EMFLINT_VALIDATOR_CLI_CHECK_REQUEST_H_
#define EMFLINT_VALIDATOR_CLI_CHECK_REQUEST_H_

#include <optional>
#include <string>
#include <vector>

#include "validator/cli/exit.h"
#include "validator/cli/parser.h"
#include "validator/cli/sandbox_choice.h"
#include "validator/config/config.h"
#include "validator/report/formats.h"

namespace emflint::cli {

struct Shard {
  // By the path alone, so that a file keeps its shard when others come and go.
  bool Holds(std::string_view path) const;

  uint32_t number = 1;
  uint32_t count = 1;
};

struct CheckRequest {
  std::vector<std::string> paths;
  std::string files_from;
  bool force_exclude = false;
  Shard shard;

  std::string config;
  bool no_config = false;
  config::Flags flags;
  bool no_replay = false;
  std::optional<uint64_t> max_per_rule;
  std::vector<std::pair<Limit, uint64_t>> limits;

  std::string baseline;
  std::string write_baseline;
  bool no_baseline = false;

  const report::ReportFormat* format = report::ReportFormats().data();
  report::TextStyle style;
  std::string output = kStandardStream;
  uint32_t threads = 0;  // 0 means one per processor
  SandboxChoice sandbox;
};

CheckRequest ParseCheck(Parser& parser);

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_CHECK_REQUEST_H_
