// The reference material in ../shared, which a checkout may lack.
#ifndef EMFLINT_TESTS_SUPPORT_SHARED_H_
#define EMFLINT_TESTS_SUPPORT_SHARED_H_

#include <string>
#include <string_view>
#include <vector>

namespace emflint::test {

// Sorted paths of the files under `folder`; none when it is absent.
std::vector<std::string> FilesUnder(std::string_view folder);
std::vector<uint8_t> ReadFile(const std::string& path);
std::string ReadText(const std::string& path);
bool HasSharedFolder();

}  // namespace emflint::test

#define SKIP_WITHOUT_SHARED() \
  if (!::emflint::test::HasSharedFolder()) GTEST_SKIP() << "../shared is absent"

#endif  // EMFLINT_TESTS_SUPPORT_SHARED_H_
