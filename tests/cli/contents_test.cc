#include "validator/cli/contents.h"

#include <unistd.h>

#include <numeric>

#include "tests/cli/shell.h"
#include "tests/support/containers.h"

namespace emflint::test {
namespace {

using LargeInput = ShellTest;

TEST_F(LargeInput, AFileThatShrinksWhileItIsReadIsAnError) {
  constexpr size_t kSize = 4 << 20;
  for (const size_t left : {kSize, kSize - 1, size_t{8192}, size_t{0}}) {
    Put("large", std::string(kSize, '\1'));
    cli::Contents contents;
    ASSERT_TRUE(contents.Load(cli::NamedInput(PathTo("large")), UINT32_MAX).ok());
    ASSERT_EQ(truncate(PathTo("large").c_str(), left), 0);
    EXPECT_EQ(std::accumulate(contents.bytes().begin(), contents.bytes().end(), size_t{0}), left);
    EXPECT_EQ(contents.Confirm().ok(), left == kSize);
  }
}

TEST_F(LargeInput, ALongStreamGivesTheSameReportAndLeavesNothingBehind) {
  Put("large.emf",
      AsChars(Emf(emf::Comment{.data = Array<uint8_t>(File(34 << 20, 1))}, emf::SaveDc{})));
  Expect({
      {"mkdir t; emflint -v - < large.emf > direct; cat large.emf | TMPDIR=t emflint -v - | "
       "cmp - direct && rmdir t",
       0},
      {"cat large.emf | TMPDIR=none emflint -v - | cmp - direct", 0},
      {"cat large.emf | emflint --limit input-bytes=34000000 -", 1, "input-bytes"},
  });
}

}  // namespace
}  // namespace emflint::test
