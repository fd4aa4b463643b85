#ifndef EMFLINT_TESTS_SUPPORT_LINT_H_
#define EMFLINT_TESTS_SUPPORT_LINT_H_

#include <functional>
#include <string>
#include <string_view>

#include "validator/lint/linter.h"

namespace emflint::test {

FileReport Lint(Bytes file, const Options& options = {.profile = Profile::kStrict});

// When set, it is shown every file that is linted or rendered. The fuzzer gets its seeds that way.
std::function<void(Bytes)>& InputObserver();

// The first listed finding of a rule, or null.
const Finding* Find(const FileReport& report, std::string_view rule_id);

// One line per finding, for failure messages.
std::string Summary(const FileReport& report);

// What `emflint render` draws. Fails the test when there is no picture.
raster::Image Render(Bytes file, const PictureRequest& request = {});

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_SUPPORT_LINT_H_
