#include "validator/report/report.h"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "validator/report/rule_info.h"

namespace emflint::report {
namespace {

constexpr Rule kCountRule{"emf.poly.count", Grade::kHazard, "MS-EMF 2.3.5", "Too many points",
                          "Mend the count."};
constexpr Rule kWidthRule{"emf.pen.width", Grade::kMust, "", "A \"wide\" pen", "Use 1."};
constexpr Rule kHintRule{"emf.font.hint", Grade::kAdvice};

FileReport FaultyReport() {
  return {.format = Format::kEmf,
          .findings = {{&kWidthRule, Severity::kWarning, "first\x1b", {0}},
                       {&kWidthRule, Severity::kWarning, "second", {16}, "", "WMF at 0x8"},
                       {&kCountRule,
                        Severity::kError,
                        "12 points need 76 bytes",
                        {0x4f0, RecordPlace{17, 0x4d8, "EMR_POLYGON16"}, "Count"},
                        "MS-EMF 2.3.5.23"},
                       {&kHintRule, Severity::kNote, "a hint", {0x500}}},
          .tallies = {{&kHintRule, Severity::kNote, 1, 1},
                      {&kWidthRule, Severity::kWarning, 213, 2},
                      {&kCountRule, Severity::kError, 1, 1}}};
}

constexpr std::string_view kFaultyText =
    "a.emf:0x0: warning: first\\x1b [emf.pen.width]\n"
    "a.emf:0x10: warning: second [emf.pen.width]\n"
    "  within WMF at 0x8\n"
    "  and 211 more [emf.pen.width]\n"
    "a.emf:0x4f0: error: 12 points need 76 bytes [emf.poly.count]\n"
    "  record 17, EMR_POLYGON16, field Count (MS-EMF 2.3.5.23)\n";

TEST(TextReport, FoldsRepeatsAndOnlyCountsNotes) {
  const auto text = MakeTextFormatter({});
  EXPECT_EQ(text->ListsFrom(), Severity::kWarning);
  EXPECT_EQ(text->Entry("a.emf", FaultyReport()), kFaultyText);
  EXPECT_EQ(text->Entry("a.emf", {}), "");
  EXPECT_EQ(text->End({Totals::Of(FaultyReport())}),
            "1 file checked, 1 failed: 1 error, 213 warnings, 1 note (-v lists notes)\n");
}

TEST(TextReport, ListsNotesWhenAsked) {
  const auto text = MakeTextFormatter({.list_notes = true});
  EXPECT_EQ(text->Entry("a.emf", FaultyReport()),
            std::string(kFaultyText) + "a.emf:0x500: note: a hint [emf.font.hint]\n");
  Summary summary{Totals::Of(FaultyReport()), {}, {{"b.emf", "gone"}}};
  summary.totals += Totals::Of({});
  EXPECT_EQ(text->End(summary),
            "2 files checked, 1 failed, 1 path not read: 1 error, 213 warnings, 1 note\n");
}

TEST(JsonReport, HasTheFieldsThatScriptsUse) {
  const auto json = MakeJsonFormatter();
  Summary summary{Totals::Of(FaultyReport()), {}, {{"c\xFF", "gone"}}};
  summary.totals += Totals::Of({});
  const std::string report = json->Start() + json->Entry("a\n.emf", FaultyReport()) +
                             std::string(json->Separator()) +
                             json->Entry("b", {.format = Format::kWmf}) + json->End(summary);
  EXPECT_EQ(nlohmann::json::parse(report), nlohmann::json::parse(R"({
    "schema": 1,
    "files": [
      {"path": "a\n.emf", "format": "emf", "verdict": "fail", "complete": true, "findings": [
        {"rule": "emf.pen.width", "level": "must", "severity": "warning",
         "message": "first\u001b", "offset": 0},
        {"rule": "emf.pen.width", "level": "must", "severity": "warning", "message": "second",
         "offset": 16, "within": "WMF at 0x8"},
        {"rule": "emf.poly.count", "level": "hazard", "severity": "error",
         "message": "12 points need 76 bytes", "offset": 1264, "field": "Count",
         "record": {"index": 17, "offset": 1240, "type": "EMR_POLYGON16"},
         "spec": "MS-EMF 2.3.5.23"},
        {"rule": "emf.font.hint", "level": "advice", "severity": "note", "message": "a hint",
         "offset": 1280}],
       "omitted": {"emf.pen.width": 211}},
      {"path": "b", "format": "wmf", "verdict": "pass", "complete": true, "findings": [],
       "omitted": {}}],
    "unreadable": [{"path": "c\ufffd", "reason": "gone"}],
    "summary": {"files": 2, "failed": 1, "unreadable": 1, "errors": 1, "warnings": 213,
                "notes": 1}})"));
}

TEST(RuleInfo, GivesTheSeverityUnderEachProfile) {
  EXPECT_EQ(Explain(kCountRule),
            "emf.poly.count\nToo many points\n\nMend the count.\n\nLevel:     hazard\n"
            "Severity:  error (default), error (strict), error (upload)\n"
            "Source:    MS-EMF 2.3.5\n");
  const Rule* const rules[] = {&kWidthRule};
  EXPECT_EQ(RulesAsText(rules),
            "rule           level   default  strict   upload   summary\n"
            "emf.pen.width  must    warning  error    off      A \"wide\" pen\n");
  EXPECT_EQ(nlohmann::json::parse(RulesAsJson(rules)), nlohmann::json::parse(R"({
    "schema": 1,
    "rules": [{"id": "emf.pen.width", "level": "must", "spec": "", "summary": "A \"wide\" pen",
               "severity": {"default": "warning", "strict": "error", "upload": "off"},
               "explanation": "Use 1."}]})"));
}

TEST(RuleInfo, FindsTheNameThatWasMeant) {
  constexpr std::string_view kNames[] = {"emf.eof.size-last", "emf.header.bytes", "render.blank"};
  EXPECT_EQ(NearestName("emf.heder.byte", kNames), "emf.header.bytes");
  EXPECT_EQ(NearestName("RENDER.BLANC", kNames), "render.blank");
  EXPECT_EQ(NearestName("eof", kNames), "emf.eof.size-last");
  EXPECT_EQ(NearestName("eof", {}), "");
}

TEST(RuleInfo, WrapsBetweenWords) {
  EXPECT_EQ(Wrapped("aa bb cc unbreakable d", 5), "aa bb\ncc\nunbreakable\nd\n");
}

}  // namespace
}  // namespace emflint::report
