// Decoding and writing back WMF and spool files.
#include "tests/support/wmf.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "tests/support/lint.h"
#include "tests/support/shared.h"
#include "tests/support/spec_examples.h"
#include "validator/format/sniff.h"
#include "validator/format/walk.h"

namespace emflint::wmf {
namespace {

using namespace emflint::test;

File WordsOf(std::initializer_list<uint16_t> words) {
  const Bytes bytes = Items(words).bytes();
  return {bytes.begin(), bytes.end()};
}

// The outline of `record`, put after a header.
OutlinedRecord OutlineAlone(const File& record) {
  const Array<uint8_t> file = Items(Join({Encode(Header{}), record}));
  Framer framer(file.bytes());
  framer.Next();
  Budget budget;
  Decoded decoded(budget);
  return OutlineOf(framer.Next().value(), decoded);
}

TEST(WmfWriter, StoresArgumentsInReverseOrder) {
  EXPECT_EQ(Encode(LineTo{{1, 2}}), WordsOf({5, 0, 0x0213, 2, 1}));
  EXPECT_EQ(Encode(Pie{{1, 2, 3, 4}, {5, 6}, {7, 8}}),
            WordsOf({11, 0, 0x081A, 8, 7, 6, 5, 4, 3, 2, 1}));
  EXPECT_EQ(Encode(RoundRect{{1, 2, 3, 4}, {5, 6}}), WordsOf({9, 0, 0x061C, 6, 5, 4, 3, 2, 1}));
  EXPECT_EQ(Encode(FrameRegion{1, 2, {3, 4}}), WordsOf({7, 0, 0x0429, 1, 2, 4, 3}));
  EXPECT_EQ(Encode(ScaleWindowExt{{1, 3}, {2, 4}}), WordsOf({7, 0, 0x0410, 4, 3, 2, 1}));
  EXPECT_EQ(Encode(TextOut{.point = {1, 2}, .string = Text("a")}),
            WordsOf({7, 0, 0x0521, 1, 'a', 2, 1}));
  EXPECT_EQ(Encode(StretchBlt{.dest = {1, 2},
                              .dest_size = {3, 4},
                              .source = {5, 6},
                              .source_size = {7, 8},
                              .has_bitmap = false}),
            WordsOf({14, 0, 0x0B23, 0x20, 0xCC, 8, 7, 6, 5, 0, 4, 3, 2, 1}));
}

TEST(WmfFramer, GoesByTheLowByteOfTheFunction) {
  EXPECT_EQ(TypeOfFunction(0x7713), RecordType::kLineTo);
  EXPECT_EQ(TypeOfFunction(0x0000), RecordType::kEof);
  EXPECT_EQ(TypeOfFunction(0x0100), RecordType::kUnknown);
  EXPECT_STREQ(OutlineAlone(WordsOf({5, 0, 0x0026, 0x1000, 0})).info->name,
               "META_ESCAPE_BEGIN_PATH");
}

TEST(WmfSniffing, RecognisesDamagedHeadersButNoEmf) {
  EXPECT_EQ(SniffMetafile(PokeAt(Wmf(), 0, 0x12345678)), Format::kWmf);
  EXPECT_EQ(SniffMetafile(Poke(BareWmf(), "META_HEADER", "HeaderSize", 10)), Format::kWmf);
  // This header's Size reads as a WMF's Version.
  EXPECT_EQ(SniffMetafile(PokeAt(Emf(), 4, 0x100)), Format::kEmf);
  EXPECT_EQ(SniffMetafile(File(64)), Format::kUnknown);
}

// Decodes and writes back each record. Returns how many bytes belong to no field or prefix.
uint64_t ExpectRoundTrip(Bytes file, const std::string& name) {
  Budget budget;
  uint64_t unlisted = 0;
  const absl::Status walked = WalkRecords(file, budget, [&](const OutlinedRecord& record) {
    EXPECT_FALSE(record.damaged) << name << " at " << record.offset;
    EXPECT_EQ(AsChars(Rewrite(record.fields, record.bytes)), AsChars(record.bytes)) << name;
    unlisted += record.bytes.size() - record.info->framing->fields_start;
    for (const FieldNode& node : record.fields)
      unlisted -= node.is_scalar() || node.is_array() ? node.size : 0;
    return true;
  });
  EXPECT_TRUE(walked.ok()) << name;
  return unlisted;
}

TEST(WmfCorpus, DecodingAndWritingBackGivesTheSameBytes) {
  SKIP_WITHOUT_SHARED();
  uint64_t total = 0;
  uint64_t unlisted = 0;
  for (const std::string& path : FilesUnder("../shared/corpus/wmf")) {
    const File file = ReadFile(path);
    total += file.size();
    unlisted += ExpectRoundTrip(file, path);
  }
  // Padding is copied, so the comparison means something only if fields account for the rest.
  EXPECT_LT(unlisted, total / 1000);
}

File RandomWords(std::mt19937& random, size_t count) {
  File bytes(2 * count);
  for (size_t at = 0; at < bytes.size(); at += 2)
    Store<uint16_t>(bytes, at, random() % 8 == 0 ? random() : random() % (random() % 2 ? 1 : 42));
  return bytes;
}

void ExpectSound(const OutlinedRecord& record) {
  for (const FieldNode& node : record.fields) {
    ASSERT_TRUE(
        node.bytes.empty() ||
        (OffsetWithin(record.bytes, node.bytes) > 0 &&
         Contains(record.bytes, OffsetWithin(record.bytes, node.bytes), node.bytes.size())));
  }
  if (record.damaged) return;
  ASSERT_EQ(AsChars(Rewrite(record.fields, record.bytes)), AsChars(record.bytes))
      << record.info->name;
}

TEST(WmfDecoder, RandomRecordsYieldOnlyViewsIntoThemselves) {
  std::mt19937 random(1);
  for (uint32_t round = 0; round < 10'000; ++round) {
    const uint32_t words = 4 + random() % 40;
    const auto type = static_cast<RecordType>(round % static_cast<uint32_t>(RecordType::kUnknown));
    File record = WithFunction(InWords(RandomWords(random, words), words), FunctionOf(type));
    if (type >= RecordType::kValueEscape) {
      Store(record, kRecordPrefixSize,
            static_cast<uint16_t>(EscapeKinds()[random() % EscapeKinds().size()].function));
    }
    ExpectSound(OutlineAlone(record));
  }
}

TEST(SpoolDecoder, RandomRecordsYieldOnlyViewsIntoThemselves) {
  std::mt19937 random(1);
  Budget budget;
  Decoded decoded(budget);
  for (uint32_t round = 0; round < 5'000; ++round) {
    const File record = RandomWords(random, 4 + 2 * (random() % 60));
    ExpectSound(
        spool::OutlineOf({static_cast<spool::RecordType>(round % 22), 0, 0, record}, decoded));
  }
}

// Names of the stated values that the decoded fields contradict, each after its section.
struct ExampleScore {
  void Add(const SpecExample& example, const Outline& fields) {
    const ExampleComparison comparison = Compare(example, fields);
    equal += comparison.equal.size();
    for (const std::string& name : comparison.different)
      different += example.section + " " + name + "; ";
  }
  size_t equal = 0;
  std::string different;
};

TEST(WmfExamples, DecodeToTheValuesThatTheSpecificationGives) {
  SKIP_WITHOUT_SHARED();
  ExampleScore score;
  int records = 0;
  for (const SpecExample& example : ReadSpecExamples("MS-WMF")) {
    if (!example.section.starts_with("3.2.")) continue;
    Budget budget;
    Decoded decoded(budget);
    const OutlinedRecord record = example.section == "3.2.1"
                                      ? OutlineOf(Framer(example.bytes).Next().value(), decoded)
                                      : OutlineAlone(example.bytes);
    ++records;
    EXPECT_TRUE(example.title.starts_with(record.info->name)) << example.title;
    EXPECT_EQ(record.bytes.size(), example.bytes.size()) << example.title;
    score.Add(example, record.fields);
  }
  EXPECT_EQ(records, 8);
  EXPECT_EQ(score.equal, 22);
  EXPECT_EQ(score.different, "");
}

TEST(SpoolExamples, DecodeToTheValuesThatTheSpecificationGives) {
  SKIP_WITHOUT_SHARED();
  ExampleScore score;
  int records = 0;
  Budget budget;
  Decoded decoded(budget);
  for (const SpecExample& example : ReadSpecExamples("MS-EMFSPOOL")) {
    if (!example.section.starts_with("3.2.")) continue;
    // Long records are given only up to their payload.
    File bytes = example.bytes;
    const auto size = LoadOrZero<uint32_t>(bytes, 4);
    const bool is_emf = example.title.starts_with("EMR_");
    const bool is_header = example.section == "3.2.1";
    bytes.resize(is_emf || is_header ? size : size + spool::kRecordPrefixSize);
    const auto start =
        is_header ? spool::Framer::Start::kHeader : spool::Framer::Start::kDataRecord;
    const OutlinedRecord record =
        is_emf ? emf::OutlineOf(emf::Framer(bytes).Next().value(), decoded)
               : spool::OutlineOf(spool::Framer(bytes, start).Next().value(), decoded);
    ++records;
    EXPECT_TRUE(is_header || example.title.starts_with(record.info->name)) << example.title;
    EXPECT_FALSE(record.damaged) << example.section;
    score.Add(example, record.fields);
  }
  EXPECT_EQ(records, 76);
  EXPECT_EQ(score.equal, 322);
  // In each of these the diagram contradicts the example's own bytes.
  EXPECT_EQ(score.different,
            "3.2.2.16 Signature; 3.2.2.30 Reference; 3.2.6.1 Device; 3.2.6.1 MicrometersX; 3.2.6.1 "
            "MicrometersY; 3.2.6.4 ihObject; 3.2.6.16 Signature; 3.2.6.25 eyScale; 3.2.6.27 "
            "exScale; 3.2.6.27 Reference; 3.2.6.29 exScale; 3.2.7 dmOrientation; ");
}

File WholeExample(std::string_view spec) {
  const std::vector<SpecExample> examples = ReadSpecExamples(spec);
  const auto whole = std::find_if(examples.begin(), examples.end(),
                                  [](const SpecExample& each) { return each.section == "3.2"; });
  return whole == examples.end() ? File() : whole->bytes;
}

TEST(WmfExamples, TheWholeMetafileHasOnlyItsMisprints) {
  SKIP_WITHOUT_SHARED();
  // Its colours are stored backwards, and one function reads 0x012C where 3.2.5 has 0x012D.
  const FileReport report = Lint(WholeExample("MS-WMF"), {.replay = false});
  ASSERT_EQ(report.findings.size(), 2) << Summary(report);
  EXPECT_EQ(report.findings[0].rule->id, "gdi.color.reserved");
  EXPECT_EQ(report.findings[0].place.offset, 0x35);
  EXPECT_EQ(report.findings[1].rule->id, "wmf.object.wrong-kind");
  EXPECT_EQ(report.findings[1].place.offset, 0x3E);
}

TEST(SpoolExamples, TheWholeJobPassesWithItsOffsetsVerified) {
  SKIP_WITHOUT_SHARED();
  // The dump leaves out most of the font, whose content starts at 0x358.
  constexpr size_t kFileSize = 0x656E0;
  File file = WholeExample("MS-EMFSPOOL");
  ASSERT_GT(file.size(), 0x358);
  file.insert(file.begin() + 0x358, kFileSize - file.size(), 0);
  ExpectRoundTrip(file, "the example");
  const FileReport report = Lint(file, {.replay = false});
  EXPECT_TRUE(report.passed()) << Summary(report);
  std::string rules;
  for (const Tally& tally : report.tallies) {
    if (tally.rule->id.starts_with("spool.")) rules += std::string(tally.rule->id) + " ";
  }
  EXPECT_EQ(rules, "spool.header.name-padding spool.payload.driver spool.payload.font ")
      << Summary(report);
}

}  // namespace
}  // namespace emflint::wmf
