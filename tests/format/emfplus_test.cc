#include <gtest/gtest.h>

#include <random>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "tests/support/emfplus_samples.h"
#include "tests/support/lint.h"
#include "tests/support/shared.h"
#include "tests/support/spec_examples.h"
#include "validator/format/walk.h"

namespace emflint::emfplus {
namespace {

using namespace emflint::test;

// Returns how many undamaged EMF+ records there were.
int ExpectPlusRecordsRewrite(const File& file) {
  int count = 0;
  Budget budget;
  WalkRecords(file, budget, [&](const OutlinedRecord& record) {
    if (record.info->framing != &kFraming || record.damaged) return true;
    ++count;
    EXPECT_TRUE(AsChars(Rewrite(record.fields, record.bytes)) == AsChars(record.bytes))
        << record.info->name << " at " << record.offset;
    return true;
  }).IgnoreError();
  return count;
}

template <typename Record>
Record DecodedFrom(const File& bytes) {
  Budget budget;
  Decoded decoded(budget);
  Record record;
  Decode(bytes, record, decoded);
  EXPECT_TRUE(decoded.faults.empty());
  return record;
}

std::vector<PointF> AllOf(const Points& points) {
  std::vector<PointF> all;
  for (const PointF point : points) all.push_back(point);
  return all;
}

TEST(EmfPlusFormat, EncodingWhatWasDecodedGivesTheSameBytes) {
  Budget budget;
  Decoded decoded(budget);
  for (const File& records : plus_samples::AllRecords()) {
    Framer framer(records);
    framer.StartComment(records);
    File again;
    while (const std::optional<Frame> frame = framer.Next()) {
      DecodeAndHandle(*frame, decoded, [&](const auto& record) {
        again = Join({again, Encode(record)});
      });
    }
    EXPECT_EQ(again, records) << InfoOf(TypeOfCode(LoadOrZero<uint16_t>(records, 0))).name;
  }
}

TEST(EmfPlusFormat, BadValuesAreRewrittenAsTheyWere) {
  std::mt19937 random(1);
  for (const File& records : plus_samples::AllRecords()) {
    for (int round = 0; round < 30; ++round) {
      File damaged = records;
      for (int i = 0; i < 3; ++i)
        damaged[random() % damaged.size()] = static_cast<uint8_t>(random() >> (random() % 32));
      EXPECT_GT(ExpectPlusRecordsRewrite(EmfPlus(damaged)), 0);
    }
  }
}

TEST(EmfPlusFormat, CorpusIsRewrittenAsItWas) {
  SKIP_WITHOUT_SHARED();
  int records = 0;
  for (const std::string& path : FilesUnder("../shared/corpus/emf")) {
    const File file = ReadFile(path);
    SCOPED_TRACE(path);
    if (AsChars(file).find("EMF+") != std::string_view::npos)
      records += ExpectPlusRecordsRewrite(file);
  }
  EXPECT_GT(records, 0);
  std::printf("%d EMF+ records\n", records);
}

TEST(EmfPlusFormat, RelativePointsAddUpFromBothLengths) {
  const File bytes = Encode(DrawLines{
      kRelative,
      {.count = 3,
       .relative = Items<uint8_t>({0x3F, 0x40, 0xBF, 0xFF, 0xC0, 0x00, 0x7F, 0x81, 0x02})}});
  const std::vector<PointF> expected = {
      {63, -64}, {63 + 16383, -64 - 16384}, {16445, -16448 + 258}};
  EXPECT_EQ(AllOf(DecodedFrom<DrawLines>(bytes).points), expected);
}

TEST(EmfPlusFormat, ShortCoordinatesAreSigned) {
  const File lines =
      Encode(DrawLines{kCompressed, {.shorts = Items<Point>({{-1, 2}, {32767, -32768}})}});
  EXPECT_EQ(AllOf(DecodedFrom<DrawLines>(lines).points),
            (std::vector<PointF>{{-1, 2}, {32767, -32768}}));
  const File rects = Encode(DrawRects{kCompressed, {.shorts = Items<Rect>({{-1, 2, 3, 4}})}});
  EXPECT_EQ(DecodedFrom<DrawRects>(rects).rects[0], (RectF{-1, 2, 3, 4}));
  const File ellipse = Encode(DrawEllipse{kCompressed, {-1, 2, 3, 4}});
  EXPECT_EQ(ellipse.size(), 20);
  EXPECT_EQ(DecodedFrom<DrawEllipse>(ellipse).rect, (RectF{-1, 2, 3, 4}));
}

TEST(EmfPlusFormat, RunsOfTypesAreExpanded) {
  Path path = plus_samples::PackedPath();
  path.runs = Items<TypeRun>({{0x41, 0}, {0x40, 1}, {0xC3, 3}, {0x41, 0x81}});
  const File bytes = Define(0, path);
  File types;
  DecodedFrom<PathObject>(bytes).object.ForEach(
      [&](PointF /*point*/, uint8_t type) { types.push_back(type); });
  EXPECT_EQ(types, (File{0, 3, 3, 3, 0x81}));
}

TEST(EmfPlusFormat, PackedClipRectsAreDifferences) {
  const File bytes = Encode(SetTsClip{
      .flags = SetTsClip::kPacked | 2,
      .packed = Items<uint8_t>({0x81, 0x82, 0x01, 0x2C, 0x84, 0xFF, 0x8A, 0x7F, 0x00, 0x85})});
  EXPECT_EQ(DecodedFrom<SetTsClip>(bytes).Unpack(),
            (std::vector<common::RectL>{{1, 2, 300, 6}, {0, 12, 44, 17}}));
}

TEST(EmfPlusFormat, PlaceableHeaderMayBeLeftOutOfTheSize) {
  const File wmf = {1, 0, 9, 0, 0, 3, 0, 0};
  for (const size_t header_size : {22, 24}) {
    const File header = PokeAt(File(header_size), 0, Metafile::kPlaceableKey);
    Image image = plus_samples::MetafileImage(MetafileDataType::kWmfPlaceable, wmf);
    image.metafile.placeable_header = Items(header);
    const File bytes = Define(0, image);
    const Metafile metafile = DecodedFrom<ImageObject>(bytes).object.metafile;
    EXPECT_EQ(metafile.placeable_header.size(), header_size);
    EXPECT_EQ(AsChars(metafile.data.bytes()), AsChars(wmf));
  }
  const File whole = Join({PokeAt(File(22), 0, Metafile::kPlaceableKey), wmf});
  const File bytes = Define(0, plus_samples::MetafileImage(MetafileDataType::kWmfPlaceable, whole));
  EXPECT_EQ(DecodedFrom<ImageObject>(bytes).object.metafile.data.size(), whole.size());
}

TEST(EmfPlusFormat, JoinedObjectIsWalkedAtItsPlacesInTheFile) {
  const File whole = Define(0, plus_samples::FullPen());
  for (const uint32_t piece_size : {4, 20, 100}) {
    File comments;
    for (const File& piece : InPieces(whole, piece_size))
      comments = Join({comments, PlusComment(piece)});
    const File file = Emf(comments);
    File fields;
    Budget budget;
    const absl::Status walked = WalkRecords(file, budget, [&](const OutlinedRecord& record) {
      for (const FieldNode& node : record.fields) {
        if (record.depth != 2 || node.offset < kRecordPrefixSize ||
            !(node.is_scalar() || node.is_array()))
          continue;
        const Bytes stored = SliceUpTo(file, record.offset + node.offset, node.size);
        fields.insert(fields.end(), stored.begin(), stored.end());
        fields.resize(RoundUp(fields.size(), 4));
      }
      return true;
    });
    EXPECT_TRUE(walked.ok());
    EXPECT_EQ(AsChars(fields), AsChars(SliceUpTo(whole, kRecordPrefixSize))) << piece_size;
  }
}

TEST(EmfPlusFormat, TypeCodesAreThoseOfTheSpecification) {
  SKIP_WITHOUT_SHARED();
  const std::string spec = absl::AsciiStrToLower(ReadText("../shared/spec/MS-EMFPLUS.md"));
  for (uint16_t code = 0x4001; code <= 0x403A; ++code) {
    const std::string entry = absl::StrFormat("%s = 0x%x", InfoOf(TypeOfCode(code)).name, code);
    EXPECT_NE(spec.find(absl::AsciiStrToLower(entry)), std::string::npos) << entry;
  }
}

TEST(EmfPlusFormat, ExampleMetafileOfTheSpecificationIsSound) {
  SKIP_WITHOUT_SHARED();
  const SpecExample whole = ReadSpecExamples("MS-EMFPLUS").at(0);
  EXPECT_EQ(ExpectPlusRecordsRewrite(whole.bytes), 29);
  const FileReport report = Lint(whole.bytes, {.profile = Profile::kStrict, .replay = false});
  EXPECT_TRUE(report.complete) << Summary(report);
  for (const Tally& tally : report.tallies)
    EXPECT_FALSE(tally.rule->id.starts_with("emfplus.")) << Summary(report);
}

TEST(EmfPlusFormat, ExamplesOfTheSpecificationDecodeToTheirValues) {
  SKIP_WITHOUT_SHARED();
  Budget budget;
  Decoded decoded(budget);
  int examples = 0;
  size_t equal = 0;
  std::set<std::string> different;
  std::set<std::string> unnamed;
  for (const SpecExample& example : ReadSpecExamples("MS-EMFPLUS")) {
    if (!example.title.starts_with("EmfPlus")) continue;
    Framer framer(example.bytes);
    framer.StartComment(example.bytes);
    const std::optional<Frame> frame = framer.Next();
    if (!frame) {
      different.insert(example.section);
      continue;
    }
    const OutlinedRecord record = OutlineOf(*frame, decoded);
    EXPECT_TRUE(example.title.starts_with(record.info->name)) << example.section;
    EXPECT_TRUE(decoded.faults.empty()) << example.section;
    const ExampleComparison comparison = Compare(example, record.fields);
    ++examples;
    equal += comparison.equal.size();
    for (const std::string& name : comparison.different)
      different.insert(example.section + " " + name);
    unnamed.insert(comparison.unnamed.begin(), comparison.unnamed.end());
  }
  EXPECT_EQ(examples, 27);
  EXPECT_EQ(equal, 54);
  // Misprints: a diagram has 0x3D where its dump has 0x3E, and two dumps lack some of their bytes.
  EXPECT_EQ(different, (std::set<std::string>{"3.2.32.20 MatrixData", "3.2.67.1", "3.2.67.2"}));
  // The framing, padding, and the pen's fields that the example names otherwise.
  EXPECT_EQ(unnamed, (std::set<std::string>{"Type", "Size", "DataSize", "AlignmentPadding",
                                            "PerUnit", "OptionalData", "BrushData"}));
}

}  // namespace
}  // namespace emflint::emfplus
