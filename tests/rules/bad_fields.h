#ifndef EMFLINT_TESTS_RULES_BAD_FIELDS_H_
#define EMFLINT_TESTS_RULES_BAD_FIELDS_H_

#include <set>
#include <string>
#include <vector>

namespace emflint::test {

// What came of setting each constrained field of every specimen to bad values.
struct BadFieldResults {
  std::vector<std::string> failures;
  std::set<std::string> rules_triggered;
  std::set<std::string> record_types;
  int fields = 0;
  int files = 0;
};

// Computed once.
const BadFieldResults& TryBadFields();

// The failures' messages, one to a line.
std::string Lines(const std::vector<std::string>& lines);

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_RULES_BAD_FIELDS_H_
