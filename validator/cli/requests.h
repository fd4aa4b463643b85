// What a command line asks for. Each request has a Run() that returns the exit status.
#ifndef EMFLINT_VALIDATOR_CLI_REQUESTS_H_
#define EMFLINT_VALIDATOR_CLI_REQUESTS_H_

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "validator/lint/options.h"

namespace emflint::cli {

enum class Exit {
  kPassed = 0,
  kFailed = 1,   // a file is at fault
  kTrouble = 2,  // wrong usage, or something could not be read or written
};

enum class OutputFormat { kText, kJson };

// As a path: standard input or standard output.
inline constexpr char kStandardStream[] = "-";

struct CheckRequest {
  std::vector<std::string> paths;
  Options options = {.max_per_rule = 5};
  OutputFormat format = OutputFormat::kText;
  std::string output = kStandardStream;
  uint32_t threads = 0;  // 0 means one per processor
  bool verbose = false;
};

struct RenderRequest {
  std::string path;
  std::string output;
  PictureRequest picture;
  Limits limits;
};

struct DumpRequest {
  std::string path;
  OutputFormat format = OutputFormat::kText;
  std::string output = kStandardStream;
};

struct ReduceRequest {
  std::string path;
  std::string output;  // empty means beside the input
  // One of the two says what has to remain.
  std::string rule_id;
  std::vector<std::string> command;
  uint32_t timeout_seconds = 10;
  Limits limits;
};

struct ExplainRequest {
  std::string rule_id;
};

struct RulesRequest {
  OutputFormat format = OutputFormat::kText;
};

// --help and --version.
struct PrintRequest {
  std::string text;
};

struct UsageError {
  std::string message;
  std::string command;  // whose --help to point at; may be empty
};

using Request = std::variant<CheckRequest, RenderRequest, DumpRequest, ReduceRequest,
                             ExplainRequest, RulesRequest, PrintRequest, UsageError>;

// `arguments` leaves out the program's name.
Request ParseArguments(std::vector<std::string> arguments);

Exit Run(const CheckRequest& request);
Exit Run(const RenderRequest& request);
Exit Run(const DumpRequest& request);
Exit Run(const ReduceRequest& request);
Exit Run(const ExplainRequest& request);
Exit Run(const RulesRequest& request);
Exit Run(const PrintRequest& request);
Exit Run(const UsageError& error);

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_REQUESTS_H_
