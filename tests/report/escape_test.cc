#include "validator/report/escape.h"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <random>

namespace emflint::report {
namespace {

TEST(Escape, TerminalTextKeepsLettersAndShowsTheRest) {
  const std::pair<std::string, std::string_view> kCases[] = {
      {"a\\b \"c\"", "a\\b \"c\""},
      {"é図😀", "é図😀"},
      {"\n\r\t", R"(\n\r\t)"},
      {{"\0\x1b\x7f", 3}, R"(\x00\x1b\x7f)"},
      {"\xC2\x9B\xC2\xA0", "\\u009b\xC2\xA0"},
      {"\xE2\x80\xAE\xE2\x80\xAC", R"(\u202e\u202c)"},
      {"\xE2\x81\xA6\xE2\x81\xA9\xE2\x80\xA8", R"(\u2066\u2069\u2028)"},
      {"\x9B\xFF", R"(\x9b\xff)"},
      {"\xC0\x8A", R"(\xc0\x8a)"},                  // overlong
      {"\xED\xA0\x80", R"(\xed\xa0\x80)"},          // a surrogate
      {"\xF4\x90\x80\x80", R"(\xf4\x90\x80\x80)"},  // past U+10FFFF
      {"\xE2\x80", R"(\xe2\x80)"},                  // cut short
      {"\xE2z\x1b", R"(\xe2z\x1b)"},
  };
  for (const auto& [text, expected] : kCases) EXPECT_EQ(ForTerminal(text), expected);
  EXPECT_EQ(QuotedForTerminal("a\\n\"\n"), R"("a\\n\"\n")");
}

TEST(Escape, JsonReplacesOnlyWhatIsNotUtf8) {
  EXPECT_EQ(JsonString("é\xFF\x1b\"\\\xC2\x9B"), R"("é\ufffd\u001b\"\\\u009b")");
}

TEST(Escape, AnyBytesMakeJsonAndValidTextReadsBack) {
  using Json = nlohmann::json;
  const std::string alphabet("\0\n\x1b\"\\a\x7f\x80\x9b\xa0\xae\xbf\xc2\xe2\xed\xf0\xf4\xff", 18);
  std::mt19937 random(1);
  int valid = 0;
  for (int i = 0; i < 3000; ++i) {
    std::string text(1 + random() % 4, ' ');
    for (char& byte : text) byte = alphabet[random() % alphabet.size()];
    const Json read = Json::parse(JsonString(text), nullptr, /*allow_exceptions=*/false);
    ASSERT_TRUE(read.is_string()) << ForTerminal(text);
    const auto dump = [&](Json::error_handler_t handler) {
      return Json(text).dump(-1, ' ', false, handler);
    };
    const bool is_utf8 =
        dump(Json::error_handler_t::ignore) == dump(Json::error_handler_t::replace);
    EXPECT_EQ(read.get<std::string>() == text, is_utf8) << ForTerminal(text);
    valid += is_utf8;
  }
  EXPECT_GT(valid, 100);
}

}  // namespace
}  // namespace emflint::report
