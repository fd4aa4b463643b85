#include <gtest/gtest.h>

#include "tests/rules/bad_fields.h"
#include "tests/rules/cases.h"
#include "tests/support/lint.h"
#include "tests/support/wmf.h"

namespace emflint::spool {
namespace {

using namespace emflint::test;

constexpr const char* kHeaderName = "EMFSPOOL_HEADER";
constexpr uint32_t kHeaderSize = 24;
// From a page's record to the first record in a font comment that opens it.
constexpr uint32_t kFontInPage = 8 + 108 + 20;

File Sheet() { return Emf(emf::SetPixelV{}); }
File Job() { return Spool(SpoolPage(Sheet())); }
File FontComment(const File& records) {
  return Emf(emf::CommentEmfSpool{.records = Items(records)});
}
File Sized(File record, uint32_t size) {
  record.resize(kRecordPrefixSize + size);
  return PokeAt(std::move(record), kFraming.size_offset, size);
}
File TrueType(std::initializer_list<uint32_t> sizes = {8}) {
  return Encode(EngineFont{.sizes = Items(sizes), .content = Filler(8)});
}
File Type1(std::initializer_list<uint32_t> ends = {4, 8}) {
  return Encode(Type1Font{.sizes = Items(ends), .content = Filler(8)});
}
File JobData(size_t data = 4, size_t alignment = 4) {
  const PostscriptData item = {.data = Filler(data), .alignment = Filler(alignment)};
  return Encode(PsJobData{.items = {item, item}});
}
File Named(Array<char16_t> document, Array<char16_t> output = {}) {
  return Encode(Header{.document = {.text = document}, .output = {.text = output}});
}
File TwoNames() { return Named(Terminated(u"Job"), Terminated(u"LPT1:")); }

// A page that defines a font, the record that points at the font, and the one that ends the page.
template <typename Pointer>
File PageWithFont(const File& font, uint32_t error = 0) {
  const File page = Encode(MetafileData{Items(FontComment(font))});
  const auto size = static_cast<uint32_t>(page.size());
  return Join(
      {page, Encode(Pointer{size - kFontInPage + error}), Encode(BwMetafileExt{size + 16})});
}

File SpoolSpecimen() {
  const Array<uint8_t> sheet = Items(Sheet());
  return Join({TwoNames(), JobData(), Encode(DevMode{.driver_data = Filler(4)}),
               Encode(PreStartPage{}), Encode(Metafile{sheet}), Encode(FormMetafile{sheet}),
               Encode(BwMetafile{sheet}), Encode(BwFormMetafile{sheet}), SpoolPage(Sheet()),
               PageWithFont<EngineFontExt>(TrueType()), PageWithFont<Type1FontExt>(Type1()),
               PageWithFont<DesignVectorExt>(Encode(DesignVectorFont{})),
               PageWithFont<SubsetFontExt>(Encode(SubsetFont{.content = Filler(4)})),
               PageWithFont<DeltaFontExt>(Encode(DeltaFont{.content = Filler(4)})),
               PageWithFont<EmbedFontExt>(Encode(EmbedFontExt{}))});
}

SPECIMEN(SpoolSpecimen());
SPECIMEN(Spool(TrueType(), Type1(),
               Encode(DesignVectorFont{.vector = {.values = Items<int32_t>({1})}}),
               Encode(SubsetFont{}), Encode(DeltaFont{})));

TEST(SpoolSpecimens, BreakNoRule) {
  const FileReport report = Lint(SpoolSpecimen());
  for (const Tally& tally : report.tallies) {
    EXPECT_EQ(LevelOf(tally.rule->grade), Level::kAdvice) << Summary(report);
  }
}

TEST(SpoolSpecimens, CoverEveryRecord) {
  for (uint8_t type = 0; RecordType{type} != RecordType::kUnknown; ++type) {
    const char* name = InfoOf(RecordType{type}).name;
    EXPECT_TRUE(TryBadFields().record_types.contains(name)) << name;
  }
}

RULE_CASE("spool.record.past-end", PokeAt(Job(), kHeaderSize + 4, 4000), Job());
RULE_CASE("spool.record.past-end", Join({Job(), {1, 0, 0, 0}}), Join({Job(), {0, 0, 0, 0}}));
RULE_CASE("spool.record.past-end", FontComment(PokeAt(TrueType(), 4, 28)), FontComment(TrueType()));
RULE_CASE("spool.header.undersized", Poke(Job(), kHeaderName, "cjSize", 12), Encode(Header{}));
RULE_CASE("spool.record.alignment", Poke(Job(), kHeaderName, "cjSize", 26), Job());
RULE_CASE("spool.record.alignment", Spool(Sized(Encode(PreStartPage{}), 10)),
          Spool(Sized(Encode(PreStartPage{}), 12)));
RULE_CASE("spool.record.unknown", Spool(PokeAt(Encode(PreStartPage{}), 0, 22)),
          Spool(PokeAt(Encode(PreStartPage{}), 0, 21)));
RULE_CASE("spool.record.unknown", Spool(File(8), SpoolPage(Sheet())), Join({Job(), File(8)}));
RULE_CASE("spool.record.truncated", Spool(Sized(Encode(PreStartPage{}), 4)),
          Spool(Encode(PreStartPage{})));
RULE_CASE("spool.record.truncated", Poke(Spool(Encode(DevMode{})), "EMRI_DEVMODE", "dmSize", 72),
          Poke(Spool(Encode(DevMode{})), "EMRI_DEVMODE", "dmSize", 76));
RULE_CASE("spool.record.truncated", Spool(PokeAt(JobData(), 8, 0)), Spool(JobData()));
RULE_CASE("spool.record.slack", Spool(Sized(Encode(PreStartPage{}), 12)), Spool(Encode(DevMode{})));
RULE_CASE("spool.record.padding", Join({Job(), File(12)}), Job());

RULE_CASE("spool.header.version", PokeAt(Job(), 0, 0x00020000), Job());
RULE_CASE("spool.header.overlap", Poke(Job(), kHeaderName, "dpszDocName", 12), Job());
RULE_CASE("spool.header.shared", Poke(TwoNames(), kHeaderName, "dpszOutput", 20), TwoNames());
RULE_CASE("spool.header.name-alignment", Poke(Job(), kHeaderName, "dpszDocName", 17),
          Poke(Job(), kHeaderName, "dpszDocName", 18));
RULE_CASE("spool.header.name-padding",
          Poke(Named(Terminated(u"Jo"), Terminated(u"LPT1:")), kHeaderName, "dpszOutput", 22),
          Named(Terminated(u"Jo"), Terminated(u"LPT1:")));
RULE_CASE("spool.header.unterminated", Named(Text(u"Jobs")), Named(Text(u"Job")));
RULE_CASE("spool.string.encoding", Spool(Encode(DevMode{.form_name = Items<char16_t>({0xDE00})})),
          Spool(Encode(DevMode{.form_name = Items<char16_t>({0, 0xDE00})})));
RULE_CASE("spool.string.encoding", Named(Items<char16_t>({0xD83D, 0})),
          Named(Items<char16_t>({0xD83D, 0xDE00, 0})));
RULE_CASE("spool.header.stray-name", Poke(TwoNames(), kHeaderName, "dpszDocName", 0),
          Named({}, Terminated(u"LPT1:")));
RULE_CASE("spool.header.stray-name", Poke(TwoNames(), kHeaderName, "dpszOutput", 0), Job());

RULE_CASE("spool.page.missing", Spool(Encode(PreStartPage{})), Job());
RULE_CASE("spool.page.not-ended", Spool(Encode(MetafileData{Items(Sheet())})),
          Spool(Encode(Metafile{Items(Sheet())})));
RULE_CASE("spool.page.offset", Poke(Job(), "EMRI_METAFILE_EXT", "OffsetLow", 148), Job());
RULE_CASE("spool.page.offset", Poke(Job(), "EMRI_METAFILE_EXT", "OffsetHigh", 1), Job());
RULE_CASE("spool.page.offset", Spool(Encode(MetafileExt{}), SpoolPage(Sheet())), Job());
RULE_CASE("spool.page.offset", Spool(PageWithFont<MetafileExt>(TrueType())),
          Spool(PageWithFont<EngineFontExt>(TrueType())));
RULE_CASE("safety.input.not-metafile", Spool(SpoolPage(BareWmf())), Job());
RULE_CASE("emf.eof.size-last",
          Spool(SpoolPage(Sheet()), SpoolPage(Poke(Sheet(), "EMR_EOF", "SizeLast", 0))), Job());

RULE_CASE("spool.payload.driver", Spool(Encode(DevMode{.driver_data = Filler(4)})),
          Spool(Encode(DevMode{})));
RULE_CASE("spool.job.position", Spool(Encode(PreStartPage{}), JobData()), Spool(JobData()));
RULE_CASE("spool.job.size", Spool(JobData(4, 0)), Spool(JobData(4, 4)));
RULE_CASE("spool.job.size", Spool(JobData(2, 2)), Spool(JobData(2, 6)));
RULE_CASE("spool.payload.postscript", Spool(JobData(1, 3)), Spool(JobData(0, 4)));

RULE_CASE("spool.payload.font", FontComment(TrueType()), FontComment(Encode(DesignVectorFont{})));
RULE_CASE("spool.payload.font", FontComment(Encode(DeltaFont{.content = Filler(4)})),
          FontComment(Encode(DeltaFont{})));
RULE_CASE("spool.font.file-bounds", FontComment(TrueType({9})), FontComment(TrueType({8})));
RULE_CASE("spool.font.file-bounds", FontComment(TrueType({1, 5})), FontComment(TrueType({1, 4})));
RULE_CASE("spool.font.file-bounds", FontComment(Type1({4, 12})), FontComment(Type1()));
RULE_CASE("spool.font.file-bounds", FontComment(Type1({4, 4})), FontComment(Type1()));
RULE_CASE("spool.font.file-alignment", FontComment(Type1({3, 8})), FontComment(Type1()));
RULE_CASE("spool.font.outside-comment", Spool(TrueType()),
          Spool(PageWithFont<EngineFontExt>(TrueType())));
RULE_CASE("spool.font.comment-content", FontComment(Encode(PreStartPage{})),
          FontComment(Encode(EmbedFontExt{})));
RULE_CASE("spool.font.comment-content", FontComment({}), FontComment(TrueType()));
RULE_CASE("spool.payload.comment", FontComment(Encode(EmbedFontExt{})), FontComment(TrueType()));
RULE_CASE("spool.font.offset-target", Spool(PageWithFont<EngineFontExt>(TrueType(), 4)),
          Spool(PageWithFont<EngineFontExt>(TrueType())));
RULE_CASE("spool.font.offset-target", Spool(PageWithFont<EngineFontExt>(Type1())),
          Spool(PageWithFont<Type1FontExt>(Type1())));

TEST(SpoolFonts, AFaultInAPagesFontIsPlacedInTheSpoolFile) {
  const FileReport report = Lint(Spool(PageWithFont<EngineFontExt>(TrueType({9}))));
  const Finding* finding = Find(report, "spool.font.file-bounds");
  ASSERT_NE(finding, nullptr) << Summary(report);
  EXPECT_EQ(finding->place.offset, kHeaderSize + kFontInPage + 16);
  EXPECT_EQ(finding->place.field, "FileSizes[0]");
}

TEST(SpoolPadding, IsIgnored) {
  // Words before and after each name: (pad, pad) "J" NUL (pad, pad) "L" NUL (pad, pad).
  const Bytes header =
      Items<uint16_t>({0, 1, 36, 0, 20, 0, 28, 0, 7, 7, 'J', 0, 7, 7, 'L', 0, 7, 7}).bytes();
  // A list of one file leaves four bytes before the font.
  const File font = PokeAt(Type1({8}), 20, 0x77777777);
  const FileReport report = Lint(
      Join({File(header.begin(), header.end()), JobData(2, 6), PageWithFont<Type1FontExt>(font)}));
  for (const Tally& tally : report.tallies)
    EXPECT_EQ(tally.rule->grade, Grade::kOpaque) << Summary(report);
  const Finding* payload = Find(report, "spool.payload.font");
  ASSERT_NE(payload, nullptr);
  EXPECT_EQ(payload->message, "opaque payload: 8 bytes of a Type 1 font");
}

TEST(SpoolReservedFields, ChangeNothingThatIsRead) {
  const auto payloads = [](uint16_t reserved) {
    const PostscriptData item = {.ignored = reserved, .data = Filler(4), .alignment = Filler(4)};
    const Type1Font font = {
        .type1_id = reserved, .sizes = Items<uint32_t>({8}), .content = Filler(8)};
    const FileReport report =
        Lint(Spool(Encode(PsJobData{.items = {item}}), PageWithFont<Type1FontExt>(Encode(font))));
    EXPECT_TRUE(report.passed()) << Summary(report);
    std::string messages;
    for (const char* rule : {"spool.payload.postscript", "spool.payload.font"}) {
      if (const Finding* finding = Find(report, rule)) messages += finding->message + ". ";
    }
    return messages;
  };
  EXPECT_EQ(payloads(0),
            "opaque payload: 4 bytes of PostScript. opaque payload: 8 bytes of a Type 1 font. ");
  EXPECT_EQ(payloads(0x7777), payloads(0));
}

}  // namespace
}  // namespace emflint::spool
