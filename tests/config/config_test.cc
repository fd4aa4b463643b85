#include "validator/config/config.h"

#include <gtest/gtest.h>

#include "rules/catalog.h"
#include "validator/config/text_file.h"

namespace emflint::config {
namespace {

using std::string_literals::operator""s;

Config Parsed(std::string_view text) {
  const absl::StatusOr<Config> config = ParseConfig(AsBytes(text));
  EXPECT_TRUE(config.ok()) << config.status();
  return config.value_or(Config{});
}

std::string_view SeverityFor(const Config& config, const Flags& flags, std::string_view path,
                             std::string_view id) {
  Options options;
  ApplyPolicy(config, flags, path, options);
  return NameOf(SeverityOf(*FindRule(id), options));
}

std::string Utf16(std::string_view text, bool big_endian) {
  std::string wide;
  for (const char each : text)
    wide += big_endian ? std::string{'\0', each} : std::string{each, '\0'};
  return wide;
}

// Stored by users: this text has to keep its meaning in every release.
constexpr std::string_view kVersion1 = R"(version = 1
profile = "strict"
fail-on = "warning"
replay = false
max-per-rule = 0
exclude = ["vendor"]
baseline = "known.json"

[limits]
records = 1_000

[rules]
"emf" = "note"
"emf.eof" = "warning"
wmf.header.size = "off"

[[overrides]]
paths = ["old/**"]
profile = "default"
fail-on = "error"
rules = {emf = "off"}
)";

TEST(Config, Version1IsReadWhole) {
  const Config config = Parsed(kVersion1);
  EXPECT_EQ(config.policy.profile, Profile::kStrict);
  EXPECT_EQ(config.policy.fail_on, Severity::kWarning);
  EXPECT_EQ(config.replay, false);
  EXPECT_EQ(config.max_per_rule, UINT64_MAX);
  EXPECT_TRUE(AnyMatches(config.exclude, "a/vendor/b.emf"));
  EXPECT_EQ(config.baseline, "known.json");
  EXPECT_EQ(config.limits.records, 1000);
  EXPECT_EQ(SeverityFor(config, {}, "a.emf", "emf.header.bytes"), "note");
  EXPECT_EQ(SeverityFor(config, {}, "a.emf", "emf.eof.size-last"), "warning");
  EXPECT_EQ(SeverityFor(config, {}, "a.emf", "wmf.header.size"), "off");
  EXPECT_EQ(SeverityFor(config, {}, "a.emf", "wmf.header.size-placeable"), "error");
  EXPECT_EQ(SeverityFor(config, {}, "old/a.emf", "emf.eof.size-last"), "off");
  EXPECT_EQ(SeverityFor(config, {}, "old/a.emf", "wmf.header.size-placeable"), "warning");
  EXPECT_EQ(SeverityFor(config, {}, "old/a.emf", "emf.eof.missing"), "error");
}

TEST(Config, FlagsWin) {
  const Config config = Parsed(kVersion1);
  const auto size_last = [&](const Flags& flags, std::string_view path = "a.emf") {
    return SeverityFor(config, flags, path, "emf.eof.size-last");
  };
  EXPECT_EQ(size_last({.ignore = {"emf.eof"}}), "off");
  EXPECT_EQ(size_last({.select = {"wmf"}}), "off");
  EXPECT_EQ(size_last({.select = {"emf"}, .ignore = {"emf"}}), "off");
  EXPECT_EQ(size_last({.select = {"emf.eof"}, .ignore = {"emf"}}), "warning");
  EXPECT_EQ(size_last({.profile = Profile::kStrict, .select = {"emf"}}, "old/a.emf"), "error");
  EXPECT_EQ(size_last({.profile = Profile::kUpload, .select = {"emf"}}, "old/a.emf"), "warning");
}

TEST(Config, AMistakeGetsItsLineAndTheNearestName) {
  for (const auto& [text, complaint] : std::initializer_list<std::pair<std::string, std::string>>{
           {"\nprofil = 'strict'", R"(2: unknown key "profil"; the nearest is "profile")"},
           {"[rules]\n\n'emf.eof.sizelast' = 'off'",
            R"(3: there is no rule or prefix "emf.eof.size)"},
           {"[rules]\nemf.pens = 'off'", R"(the nearest is "emf.pen")"},
           {"[rules]\nemf = 'warn'", R"(2: "emf" takes "error", "warning", "note" or "off", not)"},
           {"[rules]\n'emf.eof.missing' = 'off'", "2: emf.eof.missing is always an error"},
           {"[rules]\n'emf.pen' = 'off'\nemf.pen = 'note'", "is set twice"},
           {"[limits]\nrecord = 5",
            R"(2: unknown key "record" in [limits]; the nearest is "records")"},
           {"[limits]\nnesting = 65", "from 0 to 64"},
           {"[limits]\nwork = 1.5", "a whole number"},
           {"[[overrides]]\npath = ['a']", R"(the nearest is "paths")"},
           {"[[overrides]]\nprofile = 'strict'", "1: an override needs"},
           {"[overrides]\npaths = ['a']", "start each with [[overrides]]"},
           {"exclude = 'a'", "a list of patterns"},
           {"exclude = [\n'a\\b']", "2: the pattern \"a\\b\" has a backslash"},
           {"exclude = ['*.{emf,wmf}']", "list each pattern"},
           {"fail-on = 'off'", R"("error", "warning" or "note")"},
           {"added = 1\nversion = 2", "2: this emflint reads configs of version 1 only"},
           {"profile = strict", "1: "},
           {"# caf\xE9\nreplay = true", "save the file as UTF-8"},
           {"# note\rprofile = 'strict'\r", "1: a line ends with CR alone"},
           {"\xFF\xFE\0\0a\0\0\0"s, "UTF-32"},
           {std::string(5000, '.'), "too long"},
       }) {
    const std::string got(ParseConfig(AsBytes(text)).status().message());
    EXPECT_NE(got.find(complaint), std::string::npos) << text << " gave " << got;
  }
}

TEST(Config, FilesSavedOnWindowsWork) {
  const std::string text = "# a note\r\nprofile = \"strict\"\r\n";
  for (const std::string& saved : {text, "\xEF\xBB\xBF" + text, "\xFF\xFE" + Utf16(text, false),
                                   "\xFE\xFF" + Utf16(text, true), Utf16(text, false)}) {
    EXPECT_EQ(Parsed(saved).policy.profile, Profile::kStrict);
  }
}

TEST(Globs, MatchMuchAsInGitignore) {
  struct Case {
    const char* pattern;
    const char* matched;
    const char* missed;
  };
  for (const auto& [pattern, matched, missed] : std::initializer_list<Case>{
           {"*.emf", "a/b/.c.emf", "a.emf.bak"},
           {"vendor/", "a/vendor/b.emf", "vendors/b.emf"},
           {"/vendor", "vendor/b.emf", "a/vendor/b.emf"},
           {"./a/*.emf", "a/b.emf", "a/b/c.emf"},
           {"a/**/c?.[ew]mf", "a/c1.wmf", "b/a/c1.wmf"},
           {"**/b/**", "x/y/b/z.emf", "x/yb/z.emf"},
       }) {
    const Glob glob = *Glob::Parse(pattern);
    EXPECT_TRUE(glob.Matches(matched)) << pattern;
    EXPECT_FALSE(glob.Matches(missed)) << pattern;
  }
}

TEST(FileLists, TakeLinesOrNulSeparatedNames) {
  using Names = std::vector<std::string>;
  const auto names = [](const std::string& text) { return *ParseFileList(AsBytes(text)); };
  EXPECT_EQ(names("a b.emf\r\n\r\nc\xE9.emf"), (Names{"a b.emf", "c\xE9.emf"}));
  EXPECT_EQ(names("a\nb.emf\0 c\r\0"s), (Names{"a\nb.emf", " c\r"}));
  EXPECT_EQ(names("\xFF\xFE" + Utf16("a.emf\r\nb.emf\r\n", false)), (Names{"a.emf", "b.emf"}));
  EXPECT_EQ(names(Utf16("a.emf\n", true)), Names{"a.emf"});
  EXPECT_EQ(names(""), Names{});
}

}  // namespace
}  // namespace emflint::config
