#include <gtest/gtest.h>

#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "rules/catalog.h"
#include "tests/support/shared.h"

namespace emflint::test {
namespace {

// "Suite.Test" for each test in the sources; they are spread over several executables.
std::set<std::string> TestNames() {
  std::set<std::string> names;
  for (const std::string& path : FilesUnder("tests")) {
    const std::string source = ReadText(path);
    for (const std::string macro : {"\nTEST(", "\nTEST_F(", "\nTEST_P("}) {
      for (size_t at = source.find(macro); at != std::string::npos; at = source.find(macro, at)) {
        at += macro.size();
        std::string name = source.substr(at, source.find(')', at) - at);
        std::erase_if(name, absl::ascii_isspace);
        std::replace(name.begin(), name.end(), ',', '.');
        names.insert(name);
      }
    }
  }
  return names;
}

// Empty when the row is sound.
std::string FaultOfRow(const std::string& row, const std::set<std::string>& tests) {
  const std::vector<std::string> columns = absl::StrSplit(row, '\t');
  if (columns.size() != 4 || columns[2].empty() || columns[3].empty()) return "not four columns";
  const std::string& binds = columns[1];
  if (binds == "undecidable") return columns[2].find(' ') == std::string::npos ? "no reason" : "";
  bool has_rule = false;
  bool has_test = false;
  for (const std::string& name : std::vector<std::string>(absl::StrSplit(columns[2], ' '))) {
    if (FindRule(name) != nullptr) {
      has_rule = true;
    } else if (tests.contains(name)) {
      has_test = true;
    } else {
      return "no rule or test is named " + name;
    }
  }
  const std::string shown = has_rule && has_test ? "both" : has_rule ? "file" : "player";
  return binds == shown ? "" : "the evidence is for " + shown;
}

TEST(Ledger, EveryRowNamesRulesAndTestsThatExist) {
  const std::set<std::string> tests = TestNames();
  std::set<std::string> keys;
  for (const std::string& path : FilesUnder("rules/ledger")) {
    const std::vector<std::string> rows = absl::StrSplit(ReadText(path), '\n', absl::SkipEmpty());
    ASSERT_EQ(rows.at(0), "key\tbinds\tevidence\trequirement") << path;
    for (size_t i = 1; i < rows.size(); ++i) {
      const std::string key = rows[i].substr(0, rows[i].find('\t'));
      EXPECT_EQ(FaultOfRow(rows[i], tests), "") << path << ": " << key;
      EXPECT_TRUE(keys.insert(key).second) << path << ": " << key << " is there twice";
    }
  }
  EXPECT_FALSE(keys.empty());
}

TEST(Ledger, AnUnsoundRowIsCaught) {
  const std::set<std::string> tests = {"Suite.Test"};
  EXPECT_EQ(FaultOfRow("key\tboth\temf.eof.size-last Suite.Test\twhat", tests), "");
  EXPECT_EQ(FaultOfRow("key\tfile\temf.eof.size\twhat", tests),
            "no rule or test is named emf.eof.size");
  EXPECT_EQ(FaultOfRow("key\tplayer\tSuite.Other\twhat", tests),
            "no rule or test is named Suite.Other");
  EXPECT_EQ(FaultOfRow("key\tfile\tSuite.Test\twhat", tests), "the evidence is for player");
}

}  // namespace
}  // namespace emflint::test
