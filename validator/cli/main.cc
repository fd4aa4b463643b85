#include <csignal>
#include <exception>

#include "validator/cli/output.h"
#include "validator/cli/requests.h"

int main(int argc, char** argv) {
  namespace cli = emflint::cli;
  // A closed pipe or a file size limit becomes a failed write, which is reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return static_cast<int>(std::visit([](const auto& request) { return cli::Run(request); },
                                       cli::ParseArguments({argv + (argc > 0), argv + argc})));
  } catch (const std::exception& error) {  // The standard library's, when memory runs out.
    return static_cast<int>(cli::Trouble(error.what()));
  }
}
