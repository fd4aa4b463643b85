#include <gtest/gtest.h>

#include "rules/field_faults.h"
#include "tests/rules/bad_fields.h"
#include "tests/rules/cases.h"
#include "tests/support/files.h"
#include "tests/support/lint.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

RULE_CASE("safety.input.not-metafile", File{}, Emf(SaveDc{}));

TEST(Safety, NamesWhatAFileReallyIs) {
  File png = Emf(SaveDc{});
  StoreBytes(png, 0, AsBytes("\x89PNG\r\n\x1A\n"));
  const FileReport report = Lint(png);
  EXPECT_EQ(report.format, Format::kUnknown);
  ASSERT_EQ(report.findings.size(), 1);
  EXPECT_EQ(report.findings[0].message, "the file is a PNG image, not a metafile");
}

TEST(Safety, AFileCutAnywhereFailsEveryProfileAsIncomplete) {
  const File file = Emf(CreatePen{}, SelectObject{}, Rectangle{{2, 2, 30, 30}});
  for (size_t size = 0; size < file.size(); ++size) {
    for (const Profile profile : kProfiles) {
      const FileReport report = Lint(Bytes(file).first(size), {.profile = profile});
      EXPECT_FALSE(report.passed() || report.complete) << size;
    }
  }
}

File NestedTimes(int depth) {
  return depth == 0
             ? Emf(SaveDc{})
             : Emf(CommentMultiFormats{.formats = {{.data = Items(NestedTimes(depth - 1))}}});
}

TEST(Safety, EachLimitStopsTheCheckOneStepPastIt) {
  struct Case {
    Limit limit;
    uint64_t needed;
    File file;
  };
  const Case cases[] = {
      {&Limits::input_bytes, 136, Emf(SaveDc{})},
      {&Limits::records, 3, Emf(SaveDc{})},
      {&Limits::saved_states, 2, Emf(SaveDc{}, SaveDc{})},
      {&Limits::list_items, 3, Emf(PolyTextOutW{.texts = {{}, {}, {}}})},
      {&Limits::nesting, 3, NestedTimes(3)},
  };
  for (const Case& each : cases) {
    Options options{.profile = Profile::kUpload, .replay = false};
    options.limits.*each.limit = each.needed;
    EXPECT_TRUE(Lint(each.file, options).passed()) << each.needed;
    options.limits.*each.limit = each.needed - 1;
    const FileReport report = Lint(each.file, options);
    EXPECT_NE(Find(report, "safety.limit.exceeded"), nullptr) << each.needed;
    EXPECT_FALSE(report.complete || report.passed());
  }
}

TEST(Safety, AFaultWithNoRuleOfItsOwnStillFails) {
  const auto rule_for = [](const char* fault) {
    Findings findings({.severity = [](const Rule&) { return Severity::kError; }});
    Budget budget;
    const Context::MetafileChecker unused;
    const File bytes = Encode(SetBkMode{});
    Context context(bytes, findings, budget, unused);
    const SetBkMode record;
    context.Enter(record, InfoOf(record.kType), 0, bytes);
    Decoded decoded(budget);
    decoded.faults.push_back({FieldFault::Kind::kValue, InfoOf(record.kType).about, record.mode, 9,
                              Boolean().Named(fault)});
    ReportFieldFaults(decoded, context);
    return findings.tallies().at(0).rule->id;
  };
  EXPECT_EQ(rule_for("novel"), "safety.field.invalid");
  EXPECT_EQ(rule_for("enum"), "emf.state.enum");
}

TEST(Report, GivesTheRecordTheFieldAndTheSection) {
  const File file = Poke(Emf(SaveDc{}, Polygon16{.points = Items(std::vector<PointS>(11))}),
                         "EMR_POLYGON16", "Count", 12);
  const FileReport report = Lint(file);
  const Finding* finding = Find(report, "emf.poly.count");
  ASSERT_NE(finding, nullptr);
  EXPECT_EQ(finding->message, "12 elements of aPoints need 76 bytes in all but the record has 72");
  EXPECT_EQ(finding->place.offset, 116 + 24);
  EXPECT_EQ(finding->place.field, "Count");
  EXPECT_EQ(finding->place.record->index, 2);
  EXPECT_EQ(finding->place.record->offset, 116);
  EXPECT_EQ(finding->spec, "MS-EMF 2.3.5.23");
  EXPECT_TRUE(report.complete);
}

TEST(Report, PlacesANestedFaultInTheOuterFile) {
  const File inner = Poke(Emf(SaveDc{}), "EMR_EOF", "SizeLast", 0x5A5A5A5A);
  const File file = Emf(CommentMultiFormats{.formats = {{.data = Items(inner)}}});
  const FileReport report = Lint(file);
  const Finding* finding = Find(report, "emf.eof.size-last");
  ASSERT_NE(finding, nullptr);
  EXPECT_EQ(LoadOrZero<uint32_t>(file, finding->place.offset), 0x5A5A5A5A);
  EXPECT_EQ(finding->within, "EMF at 0xa4");
}

TEST(Report, NoCapOnListingChangesTheVerdict) {
  const File file = Emf(SelectObject{99}, SelectObject{99}, SelectObject{99});
  Options options{.replay = false, .max_per_rule = 2};
  FileReport report = Lint(file, options);
  EXPECT_EQ(report.findings.size(), 2);
  EXPECT_EQ(report.tallies.at(0).count, 3);
  options.limits.findings = 0;
  report = Lint(file, options);
  EXPECT_EQ(report.findings.size(), 1);
  EXPECT_FALSE(report.passed());
}

TEST(Profiles, WeighAHabitAndAMustButNeverAHazard) {
  const auto severities = [](const File& file, std::string_view id) {
    std::string names;
    for (const Profile profile : kProfiles) {
      const FileReport report = Lint(file, {.profile = profile});
      const Finding* finding = Find(report, id);
      names += std::string(NameOf(finding != nullptr ? finding->severity : Severity::kOff)) + " ";
    }
    return names;
  };
  EXPECT_EQ(severities(Emf(SelectObject{99}), "emf.object.index-range"), "error error error ");
  EXPECT_EQ(severities(Emf(CommentEndGroup{}), "emf.group.unopened"), "warning error off ");
  EXPECT_EQ(severities(Emf(CreatePen{.pen = {.width = {3}}}), "emf.pen.cosmetic-width"),
            "note error off ");
  EXPECT_EQ(severities(Emf(CloseFigure{}), "emf.path.close-figure"), "note warning off ");
  EXPECT_EQ(severities(Emf(SetMiterLimit{0}), "emf.state.miter-limit"), "note note off ");
  EXPECT_EQ(severities(Emf(Comment{.data = Items<uint8_t>({1})}), "emf.comment.private"),
            "note note warning ");
  EXPECT_EQ(severities(Emf(SaveDc{}), "render.blank"), "error error off ");
}

TEST(ObjectTable, AColorSpaceKeepsItsSlot) {
  for (const File& creation :
       {Encode(CreateColorSpace{.index = 3}), Encode(CreateColorSpaceW{.index = 3})}) {
    EXPECT_EQ(Summary(Lint(Emf(creation, SetColorSpace{3}), {.replay = false})), "");
    EXPECT_NE(Find(Lint(Emf(creation, SelectPalette{3})), "emf.object.wrong-kind"), nullptr);
  }
}

TEST(Specimens, CoverEveryEmfRecord) {
#define EMFLINT_X(Struct, code, name, section, topic) name,
  const std::vector<std::string> names = {EMFLINT_EMF_RECORDS(EMFLINT_X)};
#undef EMFLINT_X
  for (const std::string& name : names) {
    EXPECT_TRUE(name == InfoOf(RecordType::kUnknown).name ||
                TryBadFields().record_types.contains(name))
        << name;
  }
}

}  // namespace
}  // namespace emflint::test
