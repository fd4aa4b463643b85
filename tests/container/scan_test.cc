#include "validator/lint/scan.h"

#include <gtest/gtest.h>

#include <random>

#include "tests/support/containers.h"
#include "tests/support/lint.h"
#include "tests/support/shared.h"

namespace emflint::test {
namespace {

using Names = std::vector<std::string>;

std::vector<FileReport> ScanOf(const File& file, const Options& options = {Profile::kUpload}) {
  Linter linter;
  return Scan(linter, file, options);
}

// Each entry as "member format verdict".
Names EntriesOf(const File& file) {
  Names entries;
  for (const FileReport& report : ScanOf(file)) {
    entries.push_back(absl::StrFormat("%s %s %s", report.member, NameOf(report.format),
                                      report.passed() ? "pass" : "fail"));
  }
  return entries;
}

void ExpectUnchecked(const File& file, std::string_view rule, std::string_view words,
                     const Limits& limits = {}) {
  const FileReport report = ScanOf(file, {.profile = Profile::kUpload, .limits = limits}).front();
  const Finding* finding = Find(report, rule);
  ASSERT_NE(finding, nullptr) << words << '\n' << Summary(report);
  EXPECT_NE(finding->message.find(words), std::string::npos) << finding->message;
  EXPECT_FALSE(report.passed() || report.complete);
}

void ExpectDamaged(const File& file, std::string_view words) {
  ExpectUnchecked(file, "container.unchecked.damaged", words);
}

void ExpectOverLimit(const File& file, std::string_view limit, const Limits& limits = {}) {
  ExpectUnchecked(file, "safety.limit.exceeded", limit, limits);
}

uint64_t PlaceOf(std::string_view signature, const File& file) {
  return AsChars(file).rfind(signature);
}

TEST(Containers, EveryWayOfHoldingAMetafileIsFound) {
  const Names zip = {" zip pass", "!b.bin emf pass", "!c.wmz gzip pass",
                     "!c.wmz!contents wmf pass"};
  const std::vector<Names> expected = {
      {" gzip pass", "!contents emf pass"},
      zip,
      zip,
      zip,
      {" cfb pass", "!Data/image1.emf emf pass", "!Data/image2.wmf wmf pass"},
      {" cfb pass", "!Workbook/image1.emf emf pass"},
      {" cfb pass", "!PowerPoint Document/object1 cfb pass",
       "!PowerPoint Document/object1!OlePres000/image1.wmf wmf pass",
       "!Pictures/image1.emf emf pass"},
      {" cfb pass", "!ObjectPool/_1/Ole10Native/a.emz gzip pass",
       "!ObjectPool/_1/Ole10Native/a.emz!contents emf pass"},
      {" rtf pass", "!image1.emf emf pass", "!image2.wmf wmf pass"},
      {" rtf pass", "!object1/a.emz gzip pass", "!object1/a.emz!contents emf pass",
       "!object1/presentation/image1.wmf wmf pass"},
  };
  const std::vector<File> samples = SampleContainers();
  ASSERT_EQ(samples.size(), expected.size());
  for (size_t i = 0; i < samples.size(); ++i) EXPECT_EQ(EntriesOf(samples[i]), expected[i]) << i;
}

TEST(Containers, AFailureReachesEveryEnclosingContainerAndNoOther) {
  EXPECT_EQ(
      EntriesOf(Zip({{"x", Zip({{"bad", BadEmf()}})}, {"y", Zip({{"good", GoodEmf()}})}})),
      (Names{" zip fail", "!x zip fail", "!x!bad emf fail", "!y zip pass", "!y!good emf pass"}));
}

TEST(Containers, ADocumentWithoutMetafilesPasses) {
  const File icon = Join({Numbers(0x10000U, 0x2001U), File(64)});
  const File settings = Join({Numbers(uint16_t{1}, uint16_t{9}), File(64, 7)});
  EXPECT_EQ(EntriesOf(Zip({{"a.ico", icon},
                           {"b.bin", settings},
                           {"empty/", {}},
                           {"c.svgz", Gzip(BytesOf("<svg/>"))},
                           {"d.docx", Zip({{"e.xml", BytesOf("<a/>")}})}})),
            Names{" zip pass"});
  EXPECT_EQ(EntriesOf(Zip({})), Names{" zip pass"});
  EXPECT_EQ(EntriesOf(Compound({{"Table", settings}})), Names{" cfb pass"});
  EXPECT_EQ(EntriesOf(Rtf("\\{ {\\pict\\wmetafile8 89504e470d0a1a0a00} \\'7b")),
            Names{" rtf pass"});
}

TEST(Containers, WhatShouldBeAMetafileAndIsNotFails) {
  EXPECT_EQ(EntriesOf(Gzip(BytesOf("text"))), (Names{" gzip fail", "!contents unknown fail"}));
  EXPECT_EQ(EntriesOf(Rtf("{\\pict\\emfblip 6161616161}")),
            (Names{" rtf fail", "!image1.emf unknown fail"}));
  EXPECT_EQ(EntriesOf(Zip({{"a.EMF", PokeAt(GoodEmf(), 40, 0)}})),
            (Names{" zip fail", "!a.EMF emf fail"}));
}

TEST(Containers, WhatFollowsAnRtfDocumentIsSearchedButNeedNotBalance) {
  EXPECT_EQ(EntriesOf(Join({Rtf(""), BytesOf("}{{")})), Names{" rtf pass"});
  EXPECT_EQ(EntriesOf(Join({Rtf(""), BytesOf("\\pict " + Hex(BadEmf()))})),
            (Names{" rtf fail", "!image1.emf emf fail"}));
}

TEST(Containers, OffsetsCountFromTheMembersStart) {
  EXPECT_EQ(ScanOf(Zip({{"a", BadEmf()}})).at(1).findings.at(0).place.offset,
            ScanOf(BadEmf()).at(0).findings.at(0).place.offset);
}

TEST(Containers, OnlyAThumbnailMayBeBlank) {
  const File blank = Emf(emf::SaveDc{});
  EXPECT_TRUE(ScanOf(Zip({{"docProps/thumbnail.emf", blank}}), {}).front().passed());
  EXPECT_FALSE(ScanOf(Zip({{"word/media/image1.emf", blank}}), {}).front().passed());
}

TEST(Containers, OneWrongFieldDoesNotHideAPicture) {
  for (const uint64_t offset : {0, 4, 24, 52, 54}) {
    const File stream = Join({PokeAt(Blip(GoodEmf()), offset, 0xF01A7700), Blip(BadEmf())});
    const Names entries = EntriesOf(Compound({{"Pictures", stream}}));
    ASSERT_GE(entries.size(), 2) << offset;
    EXPECT_EQ(entries.back(), "!Pictures/image2.emf emf fail") << offset;
  }
}

TEST(Containers, AHarmlessStartDoesNotHideTheRestOfAStream) {
  for (const File& start : {Zip({}), GoodEmf(), GoodWmf(), Rtf("")}) {
    for (const char* name : {"Pictures", "Data", "WordDocument", "PowerPoint Document",
                             "EscherDelayStm", "OlePres000", "Ole10Native"}) {
      const File file = Compound({{name, Join({start, Blip(BadEmf())})}});
      EXPECT_FALSE(ScanOf(file).front().passed()) << name;
    }
  }
  EXPECT_TRUE(ScanOf(Compound({{"Pictures", Join({Zip({}), Blip(GoodEmf())})}})).front().passed());
}

TEST(Containers, AStreamThatIsOneFileIsCheckedOnce) {
  EXPECT_EQ(EntriesOf(Compound({{"Other", GoodEmf()}})), (Names{" cfb pass", "!Other emf pass"}));
  EXPECT_EQ(EntriesOf(Compound({{"Other", GoodWmf()}})), (Names{" cfb pass", "!Other wmf pass"}));
  EXPECT_EQ(EntriesOf(Compound({{"Package", Zip({{"a", GoodEmf()}}, {.method = 0})}})),
            (Names{" cfb pass", "!Package zip pass", "!Package!a emf pass"}));
}

TEST(Containers, ASizeThatLooksLikeGzipIsStillASize) {
  constexpr uint32_t kGzipSignature = 0x00088B1F;
  const File stream = Join({Numbers(kGzipSignature), Package("a.emf", GoodEmf())});
  EXPECT_EQ(EntriesOf(Compound({{"Ole10Native", stream}})),
            (Names{" cfb pass", "!Ole10Native/a.emf emf pass"}));
}

TEST(Containers, ExcelPicturesAreJoinedFromEveryKindOfPiece) {
  const File blip = Blip(BadEmf());
  const File first(blip.begin(), blip.begin() + 70);
  const File rest(blip.begin() + 70, blip.end());
  const auto prefix = [](uint8_t flags) { return Join({File(12), Numbers(flags, uint8_t{0})}); };
  for (const File& stream :
       {Join({Biff(0xEB, first), Biff(0xEB, rest, 16)}),
        Join({Biff(0x866, Join({prefix(2), first})), Biff(0x866, Join({prefix(6), rest}))})}) {
    const std::vector<FileReport> reports = ScanOf(Compound({{"Workbook", stream}}));
    ASSERT_EQ(reports.size(), 2);
    EXPECT_TRUE(reports[0].complete && !reports[1].passed());
  }
}

TEST(Containers, EncryptionIsRecognised) {
  for (const File& file : {
           Compound({{"EncryptedPackage", File(64)}}),
           Compound({{"WordDocument", Join({File(10), Numbers(uint16_t{0x100})})}}),
           Compound({{"Current User", Join({File(12), Numbers(0xF3D1C4DFU)})}}),
           Compound({{"Workbook", Join({Biff(0x809, File(16)), Biff(0x2F, File(6))})}}),
           Zip({{"META-INF/manifest.xml", BytesOf("<manifest:encryption-data>")}}),
       }) {
    ExpectUnchecked(file, "container.unchecked.encrypted", "encrypted");
  }
  EXPECT_EQ(EntriesOf(Zip({{"META-INF/manifest.xml", BytesOf("<manifest/>")}})),
            Names{" zip pass"});
}

TEST(Containers, ZipReadersCannotBeMadeToDisagree) {
  const File zip = Zip({{"a", GoodEmf()}, {"b", GoodEmf()}});
  const uint64_t entry = PlaceOf("PK\1\2", zip);
  const uint64_t local = PlaceOf("PK\3\4", zip);
  ExpectDamaged({zip.begin(), zip.end() - 8}, "has no directory");
  ExpectDamaged(PokeAt(zip, entry, 0), "ends after 1 of its 2 entries");
  ExpectDamaged(PokeAt(zip, entry + 16, 0), "does not match its checksum");
  ExpectDamaged(PokeAt(zip, entry + 20, 1 << 20), "runs past the end");
  ExpectDamaged(PokeAt(zip, entry + 24, 100), "is not of the size");
  ExpectDamaged(PokeAt(zip, entry + 42, 0), "overlaps another");
  ExpectDamaged(PokeAt(zip, entry + 42, 1), "is not where the directory says");
  ExpectDamaged(PokeAt(zip, local + 8, 0), "disagrees with the directory");
  ExpectDamaged(PokeAt(zip, local + 31, UINT32_MAX), "cannot be inflated");
  ExpectDamaged(PokeAt(PokeAt(zip, entry, 0), PlaceOf("PK\5\6", zip) + 8, 0x10001),
                "does not list");
}

TEST(Containers, SectorChainsAndTreesCannotLoop) {
  const File file = Compound({{"Data", File(8192)}, {"More", File(8192)}});
  constexpr uint64_t kFat = 512;
  constexpr uint64_t kDataEntry = 1024 + 128;
  ExpectDamaged(PokeAt(file, kFat + 4 * 3, 2), "stream \"Data\" loops");
  ExpectDamaged(PokeAt(file, kFat + 4 * 1, 1), "the directory loops");
  ExpectDamaged(PokeAt(file, kFat + 4 * 3, 9999), "leaves the file");
  ExpectDamaged(PokeAt(file, kDataEntry + 120, 1 << 30), "ends early");
  ExpectDamaged(PokeAt(file, kDataEntry + 128 + 116, 2), "stream \"More\" loops, or shares");
  ExpectDamaged(PokeAt(file, kDataEntry + 68, 1), "tree loops");
  ExpectDamaged(PokeAt(file, 30, 31), "sector sizes");
  ExpectDamaged({file.begin(), file.begin() + 100}, "inside its header");

  // A list of table sectors that names itself as its successor.
  File listed = PokeAt(PokeAt(file, 44, 1 << 20), 68, 2);
  for (uint32_t i = 1; i < 109; ++i) listed = PokeAt(listed, 76 + 4 * i, 2 + i);
  ExpectDamaged(Join({listed, File(64 << 10)}), "the allocation table loops");
}

TEST(Containers, OtherDamageIsReported) {
  const File gzip = Gzip(GoodEmf());
  ExpectDamaged({gzip.begin(), gzip.end() - 9}, "cut short");
  ExpectDamaged(PokeAt(gzip, gzip.size() - 8, 0), "corrupt");
  ExpectDamaged(Compound({{"Pictures", PokeAt(Blip(GoodEmf()), 62, UINT32_MAX)}}), "be inflated");
  ExpectDamaged(BytesOf("{\\rtf1 {\\pict\\bin999 }}"), "ends inside a group");
  ExpectDamaged(Rtf("{\\objdata 01050000 02000000 ff000000}"), "cut short");
}

TEST(Containers, BombsAndNestingShareOneBudget) {
  const File large = Join({GoodEmf(), File(1 << 20)});
  constexpr Limits kMegabyte{.unpacked_bytes = 3 << 19};
  EXPECT_TRUE(ScanOf(Gzip(large), {.limits = kMegabyte}).front().complete);
  ExpectOverLimit(Join({Gzip(large), Gzip(large)}), "unpacked-bytes", kMegabyte);
  ExpectOverLimit(Zip({{"a", Gzip(large)}, {"b", Zip({{"c", large}})}}), "unpacked-bytes",
                  kMegabyte);
  ExpectOverLimit(Zip({{"zeros.xml", File(2 << 20)}}), "unpacked-bytes", kMegabyte);
  ExpectOverLimit(Zip({{"a", Zip({{"b", {}}, {"c", {}}})}, {"d", {}}}), "members", {.members = 3});

  File nested = GoodEmf();
  for (uint64_t i = 0; i < Limits().container_depth; ++i) nested = Gzip(nested);
  EXPECT_TRUE(ScanOf(nested).front().passed());
  ExpectOverLimit(Gzip(nested), "container-depth");

  const uint64_t for_one = ScanOf(Zip({{"a", GoodEmf()}})).front().work;
  ExpectOverLimit(Zip({{"a", GoodEmf()}, {"b", GoodEmf()}}), "work", {.work = for_one + 1000});
}

TEST(Containers, DamageNeverGivesAnIncompletePass) {
  std::mt19937 random(7);
  for (const File& sample : SampleContainers()) {
    for (int round = 0; round < 100; ++round) {
      File file = sample;
      for (int i = 0; i < 3; ++i) file[random() % file.size()] = random();
      const std::vector<FileReport> reports = ScanOf(file, {.replay = false});
      for (const FileReport& report : reports) {
        EXPECT_TRUE(report.complete || !report.passed());
        EXPECT_TRUE(report.passed() || !reports.front().passed());
      }
    }
  }
}

TEST(Containers, OrdinaryDocumentsPassUpload) {
  SKIP_WITHOUT_SHARED();
  size_t passed = 0;
  const Names paths = FilesUnder("../shared/corpus/documents");
  for (const std::string& path : paths)
    passed += ScanOf(ReadFile(path), {.profile = Profile::kUpload, .replay = false})[0].passed();
  EXPECT_GE(passed * 100, paths.size() * 95);
  EXPECT_GT(passed, 0);
}

}  // namespace
}  // namespace emflint::test
