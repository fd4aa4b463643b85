// Runs the real executables from a shell, in a folder of the test's own.
#ifndef EMFLINT_TESTS_CLI_SHELL_H_
#define EMFLINT_TESTS_CLI_SHELL_H_

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

namespace emflint::test {

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

// A command, its exit status, and text that each stream has to hold. Empty text means that the
// stream stays empty.
struct Expectation {
  std::string command;
  int status;
  std::string_view out = "";
  std::string_view err = "";
};

// The folder starts with a copy of docs/samples, and the build folder is first in PATH.
class ShellTest : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

  Outcome Shell(const std::string& command) const;
  void Expect(std::initializer_list<Expectation> expectations) const;

  std::string PathTo(std::string_view name) const;
  void Put(std::string_view name, std::string_view contents) const;

 private:
  std::string root_;
};

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_CLI_SHELL_H_
