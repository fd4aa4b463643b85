#include "validator/report/dump.h"

#include <gtest/gtest.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "tests/support/files.h"

namespace emflint::report {
namespace {

using test::File;
using test::Items;

struct Dumped {
  std::string output;
  absl::Status status;
};

Dumped Dump(Bytes file, bool json, const Limits& limits = {}) {
  Dumped dumped;
  Budget budget(limits);
  const Sink sink = [&](std::string_view piece) {
    dumped.output += piece;
    return true;
  };
  dumped.status = json ? DumpAsJson("a.emf", file, budget, sink) : DumpAsText(file, budget, sink);
  return dumped;
}

// The first record starts at 0x6c.
File VariedFile() {
  return test::Emf(
      emf::Polygon16{.points = Items<emf::PointS>({{1, -2}, {3, 4}})},
      emf::SetMapMode{common::MapMode::kAnisotropic},
      emf::SetWorldTransform{{.m11 = 0.1F, .m12 = NAN, .m21 = -INFINITY, .dx = 100000}},
      emf::ExtTextOutW{.text = {.options = 6,
                                .string = test::Text(u"é\"\x1b"),
                                .advances = Items<int32_t>({7, 8, 9})}},
      emf::CreatePen{.pen = {.style = {0x201}}},
      emf::GlsRecord{.data = Items(std::vector<uint8_t>(28, 0xAB))});
}

TEST(Dump, TextNamesEveryFieldAtItsOffset) {
  const Dumped dumped = Dump(VariedFile(), /*json=*/false);
  EXPECT_TRUE(dumped.status.ok());
  for (const char* expected : {
           "0x00006c  record 1, EMR_POLYGON16, 36 bytes\n",
           "0x000084    Count = 2\n0x000088    aPoints = 2 elements\n",
           "0x000088      [0] = {x: 1, y: -2}\n0x00008c      [1] = {x: 3, y: 4}\n",
           "0x000098    MapMode = 8 (MM_ANISOTROPIC)\n",
           "Xform.M11 = 0.1\n",
           "Xform.M12 = NaN\n",
           "Xform.Dx = 100000\n",
           "wEmrText.Options = 0x6 (ETO_OPAQUE|ETO_CLIPPED)\n",
           "wEmrText.OutputString = \"é\\\"\\x1b\"\n",
           "  [2] = 9\n",
           "LogPen.PenStyle.Line = 1 (PS_DASH)\n",
           "Data = 28 bytes: ab ab ",
       }) {
    EXPECT_NE(dumped.output.find(expected), std::string::npos) << expected << dumped.output;
  }
}

TEST(Dump, JsonHasTypedValues) {
  const auto json = nlohmann::json::parse(Dump(VariedFile(), /*json=*/true).output);
  const std::pair<const char*, const char*> kCases[] = {
      {"/complete", "true"},
      {"/records/1/type", R"("EMR_POLYGON16")"},
      {"/records/1/fields/5", R"({"name": "aPoints", "offset": 136, "size": 8, "element_size": 4,
                                  "elements": [{"x": 1, "y": -2}, {"x": 3, "y": 4}]})"},
      {"/records/2/fields/0", R"({"name": "MapMode", "offset": 152, "size": 4, "value": 8,
                                  "meaning": "MM_ANISOTROPIC"})"},
      {"/records/3/fields/0/value", "0.1"},
      {"/records/3/fields/1/value", R"("NaN")"},
      {"/records/3/fields/2/value", R"("-Infinity")"},
      {"/records/4/fields/17/text", R"("é\"\u001b")"},
      {"/records/4/fields/18/elements", "[7, 8, 9]"},
      {"/records/5/fields/3/mask", "3840"},
      {"/records/5/fields/3/value", "2"},
      {"/records/6/fields/1/hex", R"("abababababababababababababababababababababababababababab")"},
  };
  for (const auto& [pointer, expected] : kCases) {
    EXPECT_EQ(json.at(nlohmann::json::json_pointer(pointer)), nlohmann::json::parse(expected))
        << pointer;
  }
}

TEST(Dump, ShowsNoValueForAFieldThatACutRecordLacks) {
  const std::string output =
      Dump(test::Emf(test::Resized(emf::Encode(emf::LineTo{{5, 6}}), 12)), /*json=*/false).output;
  EXPECT_NE(output.find("EMR_LINETO, 12 bytes, damaged\n0x000074    Point.x = 5\n0x000078  record"),
            std::string::npos)
      << output;
}

TEST(Dump, JsonOfACutFileIsWellFormedAndIncomplete) {
  const File file = test::Emf(emf::LineTo{});
  for (size_t size = 0; size < file.size(); ++size) {
    const Dumped dumped = Dump(Bytes(file).first(size), /*json=*/true);
    EXPECT_FALSE(dumped.status.ok()) << size;
    EXPECT_EQ(nlohmann::json::parse(dumped.output).at("complete"), false) << size;
  }
}

TEST(Dump, StopsInsideAnArrayWhenTheBudgetRunsOut) {
  const File file = test::Emf(emf::Polygon16{.points = Items(std::vector<emf::PointS>(5000))});
  for (const bool json : {false, true}) {
    const Dumped dumped = Dump(file, json, {.work = 20'000});
    EXPECT_EQ(dumped.status.code(), absl::StatusCode::kResourceExhausted);
    EXPECT_LT(dumped.output.size(), 20'500);
    EXPECT_EQ(nlohmann::json::accept(dumped.output), json);
  }
}

TEST(Dump, StopsWhenTheSinkRefuses) {
  Budget budget;
  int pieces = 0;
  DumpAsText(VariedFile(), budget, [&](std::string_view) { return ++pieces < 5; }).IgnoreError();
  EXPECT_EQ(pieces, 5);
}

}  // namespace
}  // namespace emflint::report
