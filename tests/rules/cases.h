// The two ways in which a rule gets its tests. Every rule needs one of them.
#ifndef EMFLINT_TESTS_RULES_CASES_H_
#define EMFLINT_TESTS_RULES_CASES_H_

#include <cstdint>
#include <string_view>
#include <vector>

namespace emflint::test {

using FileMaker = std::vector<uint8_t> (*)();

struct RuleCase {
  std::string_view rule_id;
  std::vector<std::vector<uint8_t>> (*faulty_and_near_miss)();
};

std::vector<RuleCase>& RuleCases();
std::vector<FileMaker>& Specimens();

// Also registers a GoogleTest test for the case.
bool AddRuleCase(const RuleCase& rule_case, const char* source, int line);
bool AddSpecimen(FileMaker specimen);

}  // namespace emflint::test

#define EMFLINT_CASE_NAME_(counter) kCase##counter
#define EMFLINT_CASE_NAME(counter) EMFLINT_CASE_NAME_(counter)

// RULE_CASE("rule.id", faulty_file, near_miss_file): the rule fires on the first and not the
// second.
#define RULE_CASE(id, ...)                                                                   \
  [[maybe_unused]] const bool EMFLINT_CASE_NAME(__COUNTER__) = ::emflint::test::AddRuleCase( \
      {id, [] { return std::vector<std::vector<uint8_t>>{__VA_ARGS__}; }}, __FILE__, __LINE__)

// SPECIMEN(file): a valid file. Each constrained field, count and offset in it is set to bad
// values, one at a time, and has to get a finding.
#define SPECIMEN(...)                                          \
  [[maybe_unused]] const bool EMFLINT_CASE_NAME(__COUNTER__) = \
      ::emflint::test::AddSpecimen([]() -> std::vector<uint8_t> { return __VA_ARGS__; })

#endif  // EMFLINT_TESTS_RULES_CASES_H_
