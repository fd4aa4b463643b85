#include "tests/cli/shell.h"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>

#include "absl/strings/str_format.h"
#include "tests/support/shared.h"
#include "validator/cli/output.h"

namespace emflint::test {

void ShellTest::SetUp() {
  root_ = std::filesystem::temp_directory_path() / "emflint-test-XXXXXX";
  ASSERT_NE(mkdtemp(root_.data()), nullptr);
  std::filesystem::copy("docs/samples", PathTo(""));
}

void ShellTest::TearDown() { std::filesystem::remove_all(root_); }

std::string ShellTest::PathTo(std::string_view name) const {
  return absl::StrFormat("%s/work/%s", root_, name);
}

void ShellTest::Put(std::string_view name, std::string_view contents) const {
  ASSERT_EQ(cli::WriteFile(PathTo(name), contents), cli::Exit::kPassed);
}

Outcome ShellTest::Shell(const std::string& command) const {
  const std::string script = absl::StrFormat(
      "cd '%s/work' && export PATH='%s':\"$PATH\" TERM=xterm && unset NO_COLOR &&\n"
      "(%s\n) </dev/null >../out 2>../err",
      root_, EMFLINT_BUILD_FOLDER, command);
  const int status = std::system(script.c_str());
  Outcome outcome{WIFEXITED(status) ? WEXITSTATUS(status) : -1, ReadText(root_ + "/out"),
                  ReadText(root_ + "/err")};
  // A sanitizer exits with 1, as a failed file does.
  EXPECT_EQ(outcome.err.find("Sanitizer"), std::string::npos) << command << '\n' << outcome.err;
  return outcome;
}

void ShellTest::Expect(std::initializer_list<Expectation> expectations) const {
  const auto holds = [](std::string_view stream, std::string_view text) {
    return text.empty() ? stream.empty() : stream.find(text) != std::string_view::npos;
  };
  for (const Expectation& expected : expectations) {
    const Outcome got = Shell(expected.command);
    EXPECT_TRUE(got.status == expected.status && holds(got.out, expected.out) &&
                holds(got.err, expected.err))
        << absl::StrFormat("$ %s\nexpected %d, out \"%s\", err \"%s\"\ngot %d\nout: %s\nerr: %s",
                           expected.command, expected.status, expected.out, expected.err,
                           got.status, got.out, got.err);
  }
}

}  // namespace emflint::test
