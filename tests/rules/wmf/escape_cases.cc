// Escapes, and metafiles inside one another.
#include <gtest/gtest.h>

#include "tests/rules/cases.h"
#include "tests/support/lint.h"
#include "tests/support/wmf.h"

namespace emflint::wmf {
namespace {

using namespace emflint::test;
using Call = common::Escape;

Escape Escaping(Call function, size_t size = 0) {
  return {.function = function, .data = Filler(size)};
}
File Commented(std::string_view text) {
  return Wmf(
      Escape{.function = Call::kEnhancedMetafile, .data = Array<uint8_t>(Text(text).bytes())});
}
File Eps(uint32_t size, size_t data = 4) {
  return Wmf(EncapsulatedPostscript{.eps_size = size, .data = Filler(data)});
}
File Feature(int32_t value) {
  return Wmf(ValueEscape{.function = Call::kGetPsFeatureSetting, .value = value});
}
File TableAt(uint16_t start) { return Wmf(GetColorTable{.start = start, .buffer = Filler(4)}); }
File Titled(size_t length) { return Wmf(StartDoc{.name = Text(std::string(length, 'a'))}); }
File Special() { return Wmf(SpecialPassthrough{.data = Filler(4)}); }

RULE_CASE("wmf.escape.abort-procedure", Wmf(Escaping(Call::kSetAbortProc, 8)),
          Wmf(ValueEscape{.function = Call::kQueryEscSupport, .value = 9}));
RULE_CASE("wmf.escape.abort-procedure",
          Poke(Wmf(Escaping(Call::kSetAbortProc, 8)), "META_ESCAPE", "ByteCount", 999),
          Poke(Wmf(Escaping(Call::kDraftMode, 8)), "META_ESCAPE", "ByteCount", 999));
RULE_CASE("wmf.escape.abort-procedure",
          Wmf(WithFunction(Encode(Escaping(Call::kSetAbortProc)), 0x0026)),
          Wmf(WithFunction(Encode(Escaping(Call::kNewFrame)), 0x0026)));
RULE_CASE("wmf.escape.byte-count", Wmf(Escaping(Call::kNewFrame, 2)),
          Wmf(Escaping(Call::kNewFrame)));
RULE_CASE("wmf.escape.byte-count", Wmf(Escaping(Call::kSetCopyCount, 4)),
          Wmf(Escaping(Call::kSetCopyCount, 2)));
RULE_CASE("wmf.escape.byte-count", Wmf(Escaping(Call::kDrawPatternRect, 22)),
          Wmf(DrawPatternRect{}));
RULE_CASE("wmf.escape.byte-count", Poke(Special(), "META_ESCAPE_SPCLPASSTHROUGH2", "Size", 2),
          Special());
RULE_CASE("wmf.escape.legacy-size", Wmf(Escaping(Call::kEndPath, 26)),
          Wmf(Escaping(Call::kEndPath, 28)));
RULE_CASE("wmf.escape.legacy-size", Wmf(ValueEscape{.function = Call::kClipToPath, .wide = false}),
          Wmf(ValueEscape{.function = Call::kClipToPath}));
RULE_CASE("wmf.record.truncated", Wmf(Escaping(Call::kSetMiterLimit)),
          Wmf(ValueEscape{.wide = false}));
RULE_CASE("wmf.record.truncated", Wmf(InWords(Encode(Escape{}), 3)), Wmf(Escape{}));
RULE_CASE("wmf.escape.feature", Feature(7), Feature(6));
RULE_CASE("wmf.escape.feature", Feature(0x2000), Feature(0x1FFF));
RULE_CASE("wmf.escape.eps-bounds", Eps(37), Eps(36));
RULE_CASE("wmf.escape.eps-bounds", Eps(31), Eps(32));
RULE_CASE("wmf.escape.eps-size", Eps(36, 3), Eps(35, 3));
RULE_CASE("wmf.escape.table-offset", TableAt(17), TableAt(16));
RULE_CASE("wmf.escape.table-offset", TableAt(11), TableAt(12));
RULE_CASE("wmf.escape.document-name", Titled(260), Titled(259));
RULE_CASE("wmf.escape.channel", Wmf(Escaping(Call::kCloseChannel)),
          Wmf(Escaping(Call::kOpenChannel), Escaping(Call::kCloseChannel)));
RULE_CASE("wmf.escape.after-start-doc", Wmf(StartDoc{}, PostscriptInjection{}),
          Wmf(PostscriptInjection{}, StartDoc{}));
RULE_CASE("wmf.escape.after-start-doc", Wmf(StartDoc{}, Escaping(Call::kPostscriptIdentify)),
          Wmf(StartDoc{}, Escaping(Call::kEndDoc), Escaping(Call::kPostscriptIdentify)));
RULE_CASE("wmf.payload.postscript", Wmf(Escaping(Call::kPostscriptData, 1)),
          Wmf(Escaping(Call::kPostscriptData)));
RULE_CASE("wmf.payload.postscript", Eps(36), Eps(32, 0));
RULE_CASE("wmf.payload.driver", Wmf(Escaping(Call::kPassthrough, 1)),
          Wmf(Escaping(Call::kEndPath, 26)));
RULE_CASE("wmf.payload.driver", Wmf(Escaping(Call{0x7777}, 1)), Wmf(Escaping(Call{0x7777})));
RULE_CASE("wmf.payload.equation", Commented("AppsMFCC"), Commented("Apps"));
RULE_CASE("wmf.payload.comment", Commented("WMFD"), Commented("MathType"));

constexpr const char* kChunkName = "META_ESCAPE_ENHANCED_METAFILE";
constexpr uint32_t kChunkRecordSize = 44 + 64;

// 148 bytes.
File InnerEmf() { return Emf(emf::SetPixelV{}); }
File Chunked(const File& inner = InnerEmf(), uint32_t chunk_size = 64) {
  return Writer().AddEmf(inner, chunk_size).Finish();
}
File InChunk(std::string_view field, double value) {
  return Poke(Chunked(), kChunkName, field, value);
}
File ChunkRecord(size_t index) {
  const File file = Chunked();
  Framer framer(file);
  for (size_t i = 0; i <= index; ++i) framer.Next();
  const Bytes record = framer.Next().value().bytes;
  return {record.begin(), record.end()};
}
File SummedAsWindowsDoes() {
  return InChunk("Checksum", static_cast<uint16_t>(-SumOfWords(InChunk("Checksum", 0))));
}

RULE_CASE("wmf.emf.chunk-size", Chunked(Emf(emf::Comment{.data = Filler(9000)}), 8194),
          Chunked(Emf(emf::Comment{.data = Filler(9000)}), 8192));
RULE_CASE("wmf.emf.total-size", InChunk("RemainingBytes", 0), Chunked());
RULE_CASE("wmf.emf.total-size", InChunk("EnhancedMetafileDataSize", 64), Chunked());
RULE_CASE("wmf.emf.chunk-count", InChunk("CommentRecordCount", 2), Chunked());
RULE_CASE("wmf.emf.chunk-count",
          Poke(Chunked(InnerEmf(), 999), kChunkName, "CommentRecordCount", 2),
          Chunked(InnerEmf(), 999));
RULE_CASE("wmf.emf.not-consecutive",
          Wmf(ChunkRecord(0), SetRelAbs{}, ChunkRecord(1), ChunkRecord(2)),
          Wmf(SetRelAbs{}, ChunkRecord(0), ChunkRecord(1), ChunkRecord(2)));
RULE_CASE("wmf.emf.incomplete", Wmf(ChunkRecord(0), ChunkRecord(1)), Chunked());
RULE_CASE("wmf.emf.checksum-by-sum", SummedAsWindowsDoes(), Chunked());
RULE_CASE("wmf.emf.checksum-negated", InChunk("Checksum", -XorOfWords(InnerEmf())),
          InChunk("Checksum", 1 - XorOfWords(InnerEmf())));
RULE_CASE("wmf.emf.checksum", InChunk("Checksum", 1), SummedAsWindowsDoes());
RULE_CASE("wmf.emf.checksum", InChunk("Checksum", 1), Chunked());
RULE_CASE("wmf.escape.byte-count", InChunk("CurrentRecordSize", 60), Chunked());

File SummedEmf(uint32_t error) {
  const File file = Emf(WmfComment(BareWmf()));
  uint32_t sum = 0;
  for (const uint32_t word : Array<uint32_t>(file)) sum += word;
  return Poke(file, "EMR_COMMENT_WINDOWS_METAFILE", "Checksum", error - sum);
}

RULE_CASE("emf.comment.wmf-checksum", SummedEmf(1), Join({SummedEmf(0), {1, 2, 3, 4}}));
RULE_CASE("safety.input.not-metafile", Emf(WmfComment(InnerEmf())), Emf(WmfComment(BareWmf())));
RULE_CASE("safety.input.not-metafile", Chunked(BareWmf()), Chunked());

TEST(WmfNesting, AFaultInJoinedChunksIsPlacedInTheOuterFile) {
  const File file = Chunked(Poke(InnerEmf(), "EMR_EOF", "SizeLast", 0x1234));
  const FileReport report = Lint(file);
  const Finding* finding = Find(report, "emf.eof.size-last");
  ASSERT_NE(finding, nullptr) << Summary(report);
  EXPECT_EQ(finding->place.offset, Header::kSize + 2 * kChunkRecordSize + 44 + (144 - 128));
  EXPECT_EQ(LoadOrZero<uint32_t>(file, finding->place.offset), 0x1234);
  EXPECT_EQ(finding->within, "EMF at 0x3e");
}

TEST(WmfNesting, AHazardAtAnyDepthFailsTheOuterFile) {
  const File file = Chunked(Emf(WmfComment(BareWmf(Escaping(Call::kSetAbortProc, 4)))));
  const FileReport report = Lint(file, {.profile = Profile::kUpload});
  EXPECT_FALSE(report.passed());
  const Finding* finding = Find(report, "wmf.escape.abort-procedure");
  ASSERT_NE(finding, nullptr) << Summary(report);
  EXPECT_EQ(LoadOrZero<uint16_t>(file, finding->place.offset), 9);
}

TEST(WmfNesting, StopsAtTheLimit) {
  File file = BareWmf();
  for (int level = 0; level < 4; ++level) file = Chunked(Emf(WmfComment(file)), 8192);
  EXPECT_TRUE(Lint(file).complete);
  EXPECT_NE(Find(Lint(Emf(WmfComment(file))), "safety.limit.exceeded"), nullptr);
}

TEST(WmfPayloads, AreListedWithKindAndSize) {
  const FileReport report =
      Lint(Wmf(Escaping(Call::kPostscriptPassthrough, 7)), {.profile = Profile::kUpload});
  ASSERT_EQ(report.findings.size(), 1) << Summary(report);
  EXPECT_EQ(report.findings[0].message, "opaque payload: 7 bytes of PostScript");
  EXPECT_EQ(report.findings[0].severity, Severity::kWarning);
}

TEST(WmfEscapes, EachFixedSizeIsEnforced) {
  int fixed = 0;
  for (const EscapeKind& kind : EscapeKinds()) {
    if (kind.size == EscapeKind::kAnySize) continue;
    ++fixed;
    EXPECT_NE(Find(Lint(Wmf(Escaping(kind.function, kind.size + 4))), "wmf.escape.byte-count"),
              nullptr)
        << kind.info.name;
    EXPECT_EQ(Find(Lint(Wmf(Escaping(kind.function, kind.size))), "wmf.escape.byte-count"), nullptr)
        << kind.info.name;
  }
  EXPECT_EQ(fixed, 30);
}

}  // namespace
}  // namespace emflint::wmf
