#include <gtest/gtest.h>

#include <random>

#include "tests/support/files.h"
#include "tests/support/shared.h"
#include "tests/support/spec_examples.h"
#include "validator/format/field/text.h"
#include "validator/format/walk.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

template <typename Record>
Record DecodeAs(const File& bytes, bool damaged = false) {
  Budget budget;
  Decoded decoded(budget);
  Record record;
  Decode(Items(bytes).bytes(), record, decoded);
  EXPECT_EQ(decoded.damaged, damaged);
  return record;
}

File Dwords(std::initializer_list<uint32_t> values) {
  const Bytes bytes = Items(values).bytes();
  return {bytes.begin(), bytes.end()};
}

TEST(EmfWriter, WorksOutCountsOffsetsAndPadding) {
  const File text = Encode(ExtTextOutW{
      .text = {.reference = {5, 6}, .string = Text(u"a"), .advances = Items<int32_t>({9})}});
  EXPECT_EQ(text, Dwords({84, 84, 0, 0, 0, 0, 1, 0, 0, 5, 6, 1, 76, 0, 0, 0, 0, 0, 80, 'a', 9}));
  EXPECT_EQ(Encode(CommentEndGroup{}), Dwords({70, 20, 8, 0x43494447, 3}));
  EXPECT_EQ(Encode(Eof{.palette = Items<common::PaletteEntry>({{1, 2, 3}}), .size_last = 24}),
            Dwords({14, 24, 1, 16, 0x030201, 24}));
}

// The sizes of Win32's structures for these records.
TEST(EmfWriter, FixedPartsHaveTheirKnownSizes) {
  EXPECT_EQ(Encode(BitBlt{}).size(), 100);
  EXPECT_EQ(Encode(StretchBlt{}).size(), 108);
  EXPECT_EQ(Encode(AlphaBlend{}).size(), 108);
  EXPECT_EQ(Encode(MaskBlt{}).size(), 128);
  EXPECT_EQ(Encode(PlgBlt{}).size(), 140);
  EXPECT_EQ(Encode(SetDiBitsToDevice{}).size(), 76);
  EXPECT_EQ(Encode(StretchDiBits{}).size(), 80);
  EXPECT_EQ(Encode(CreateColorSpace{}).size(), 340);
  EXPECT_EQ(Encode(CreateColorSpaceW{}).size(), 608);
  EXPECT_EQ(Encode(ExtCreateFontIndirectW{}).size(), 368);
  EXPECT_EQ(Encode(ExtCreateFontIndirectW{.kind = ExtCreateFontIndirectW::Kind::kPanose}).size(),
            332);
  EXPECT_EQ(Encode(PixelFormat{}).size(), 48);
}

TEST(EmfHeader, KindFollowsTheAlgorithmOfTheSpecification) {
  struct Case {
    uint32_t size, description_offset, description_length, format_offset;
    Header::Kind kind;
  };
  using enum Header::Kind;
  const Case cases[] = {
      {88, 0, 0, 0, kOriginal},         {96, 0, 0, 0, kOriginal},
      {100, 0, 0, 0, kExtension1},      {104, 0, 0, 0, kExtension1},
      {108, 0, 0, 0, kExtension2},      {120, 88, 16, 0, kOriginal},
      {120, 100, 10, 0, kExtension1},   {120, 108, 6, 0, kExtension2},
      {140, 0, 0, 100, kExtension1},    {148, 0, 0, 108, kExtension2},
      {160, 140, 10, 100, kExtension1}, {160, 100, 10, 120, kExtension1},
      {120, 88, 17, 0, kExtension2},  // a description that does not fit has no say
      {136, 0, 0, 100, kExtension2},  // nor has such a pixel format
  };
  for (const Case& each : cases) {
    File rest = Dwords({each.format_offset == 0 ? 0U : 40U, each.format_offset});
    rest.resize(each.size - 88);
    const Header header{.description_length = each.description_length,
                        .description_offset = each.description_offset};
    EXPECT_EQ(header.KindOf(rest), each.kind) << "case " << &each - cases;
  }
}

TEST(EmfFont, SizeDecidesWhichObjectIsRead) {
  using enum ExtCreateFontIndirectW::Kind;
  const File panose = Encode(ExtCreateFontIndirectW{
      .index = 7, .kind = kPanose, .panose = {.panose = {.x_height = 5}, .padding = 0xFFFF}});
  const auto as_panose = DecodeAs<ExtCreateFontIndirectW>(panose);
  EXPECT_EQ(LoadOrZero<uint32_t>(panose, 0), 0x52);
  EXPECT_EQ(as_panose.kind, kPanose);
  EXPECT_EQ(as_panose.panose.panose.x_height, 5);
  const auto as_vector = DecodeAs<ExtCreateFontIndirectW>(
      Encode(ExtCreateFontIndirectW{.design_vector = {.values = Items<int32_t>({-3})}}));
  EXPECT_EQ(as_vector.kind, kExDv);
  EXPECT_EQ(as_vector.design_vector.values[0], -3);
  EXPECT_EQ(DecodeAs<ExtCreateFontIndirectW>(Resized(panose, 104)).kind, kLogFont);
}

TEST(EmfComment, IdentifiersDecideTheKind) {
  const auto kind = [](uint32_t first, uint32_t second) {
    return CommentTypeOf(Dwords({70, 20, 8, first, second}));
  };
  EXPECT_EQ(kind(kPublicComment, 0x00000002), RecordType::kCommentBeginGroup);
  EXPECT_EQ(kind(kPublicComment, 0x00000003), RecordType::kCommentEndGroup);
  EXPECT_EQ(kind(kPublicComment, 0x40000004), RecordType::kCommentMultiFormats);
  EXPECT_EQ(kind(kPublicComment, 0x80000001), RecordType::kCommentWindowsMetafile);
  EXPECT_EQ(kind(kPublicComment, 1), RecordType::kCommentPublic);
  EXPECT_EQ(kind(0x2B464D45, 0), RecordType::kCommentEmfPlus);
  EXPECT_EQ(kind(0, 0x544F4E46), RecordType::kCommentEmfSpool);
  EXPECT_EQ(kind(0, 0), RecordType::kComment);
  EXPECT_EQ(CommentTypeOf(Dwords({70, 20, 3, kPublicComment, 2})), RecordType::kComment);
}

TEST(EmfDecoder, AFaultInOneBufferLeavesTheOtherFields) {
  const File good = Encode(ExtTextOutW{
      .text = {.reference = {5, 6}, .string = Text(u"ab"), .advances = Items<int32_t>({9, 9})}});
  const auto record = DecodeAs<ExtTextOutW>(PokeAt(good, 72, 0xFFFFFFFC), true);
  EXPECT_EQ(ToUtf8(record.text.string), "ab");
  EXPECT_EQ(record.text.reference.y, 6);
  EXPECT_TRUE(record.text.advances.empty());
}

TEST(EmfDecoder, RandomRecordsYieldOnlyViewsIntoThemselves) {
  std::mt19937 random(1);
  Budget budget;
  Decoded decoded(budget);
  for (uint32_t round = 0; round < 20'000; ++round) {
    File record(8 + 4 * (random() % 40));
    for (size_t at = 8; at < record.size(); at += 4)
      Store<uint32_t>(record, at,
                      random() % 8 == 0 ? random() : random() % (random() % 2 ? 4 : 160));
    Store<uint32_t>(record, 0, round % 123);
    Store<uint32_t>(record, 4, record.size());
    const OutlinedRecord outlined = OutlineOf(Framer(record).Next().value(), decoded);
    for (const FieldNode& node : outlined.fields) {
      ASSERT_TRUE(node.bytes.empty() ||
                  Contains(record, OffsetWithin(record, node.bytes), node.bytes.size()));
      ASSERT_TRUE(node.bytes.empty() || OffsetWithin(record, node.bytes) >= 8)
          << outlined.info->name;
    }
    if (!outlined.damaged) {
      ASSERT_EQ(Rewrite(outlined.fields, record), record) << outlined.info->name << " " << round;
    }
  }
}

TEST(EmfCorpus, DecodingAndWritingBackGivesTheSameBytes) {
  SKIP_WITHOUT_SHARED();
  uint64_t total = 0;
  uint64_t from_fields = 0;
  for (const std::string& path : FilesUnder("../shared/corpus/emf")) {
    const File file = ReadFile(path);
    Budget budget;
    Decoded decoded(budget);
    File written;
    Framer framer(file);
    while (const std::optional<Frame> frame = framer.Next()) {
      const OutlinedRecord record = OutlineOf(*frame, decoded);
      EXPECT_NE(frame->type, RecordType::kUnknown) << path;
      const File bytes = Rewrite(record.fields, record.bytes);
      written.insert(written.end(), bytes.begin(), bytes.end());
      total += bytes.size() - kRecordPrefixSize;
      for (const FieldNode& node : record.fields)
        from_fields += node.is_scalar() || node.is_array() ? node.size : 0;
    }
    written.insert(written.end(), framer.rest().begin(), framer.rest().end());
    EXPECT_TRUE(written == file) << path;
  }
  // Padding is copied, so the comparison means something only if fields account for the rest.
  EXPECT_GT(from_fields, total - total / 1000);
}

TEST(EmfExamples, DecodeToTheValuesThatTheSpecificationGives) {
  SKIP_WITHOUT_SHARED();
  size_t equal = 0;
  std::string different;
  for (const SpecExample& example : ReadSpecExamples("MS-EMF")) {
    if (!example.section.starts_with("3.2.")) continue;
    const std::optional<Frame> frame = Framer(example.bytes).Next();
    if (!frame) {
      different += example.section + " Size; ";
      continue;
    }
    Budget budget;
    Decoded decoded(budget);
    const OutlinedRecord record = OutlineOf(*frame, decoded);
    EXPECT_TRUE(example.title.starts_with(record.info->name)) << example.title;
    const ExampleComparison comparison = Compare(example, record.fields);
    equal += comparison.equal.size();
    for (const std::string& name : comparison.different)
      different += example.section + " " + name + "; ";
  }
  EXPECT_EQ(equal, 118);
  // In these, the specification's diagram contradicts its own hex dump.
  EXPECT_EQ(different,
            "3.2.1 Frame; 3.2.1 Device; 3.2.2 LogBrush; 3.2.2 Color; 3.2.4 cxDest; 3.2.4 cyDest; "
            "3.2.4 xformSrc; 3.2.6 cbBmiSrc; 3.2.11 Signature; 3.2.13 Signature; 3.2.16 CharSet; "
            "3.2.16 Signature; ");
}

TEST(Text, IsAlwaysValidUtf8) {
  EXPECT_EQ(ToUtf8(Items<char16_t>({u'a', 0xE9, 0x20AC, 0xD83D, 0xDE00})),
            "a\u00E9\u20AC\U0001F600");
  EXPECT_EQ(ToUtf8(Items<char16_t>({0xDE00, 0xD83D})), "\uFFFD\uFFFD");
  EXPECT_EQ(ToUtf8(Text("\xE9")), "\u00E9");
  EXPECT_EQ(Quote(Text(std::string(70, 'a'))), '"' + std::string(64, 'a') + "...\"");
}

}  // namespace
}  // namespace emflint::test
