#include "validator/fix/fix.h"

#include <gtest/gtest.h>

#include "tests/support/containers.h"
#include "tests/support/lint.h"
#include "tests/support/shared.h"

namespace emflint::test {
namespace {

constexpr emf::Rectangle kBox{{8, 8, 56, 56}};

File Fixed(const File& file, bool strip = false) {
  const absl::StatusOr<fix::Mended> mended = fix::Mend(file, {.strip = strip});
  EXPECT_TRUE(mended.ok()) << mended.status();
  if (!mended.ok()) return {};
  EXPECT_EQ(mended->changes.empty(), mended->bytes == file);
  return mended->bytes;
}

void ExpectRefusal(const File& file, std::string_view words, const fix::Request& request = {}) {
  const std::string reason(fix::Mend(file, request).status().message());
  EXPECT_NE(reason.find(words), std::string::npos) << reason;
}

TEST(Fix, AWrongTotalOrReservedFieldGivesBackTheOriginal) {
  const File good = GoodEmf();
  EXPECT_EQ(Fixed(good), good);
  for (const char* field : {"Bytes", "Records", "Reserved", "nPalEntries", "bOpenGL", "Version"})
    EXPECT_EQ(Fixed(Poke(good, "EMR_HEADER", field, 4000)), good) << field;
  EXPECT_EQ(Fixed(Poke(good, "EMR_EOF", "SizeLast", 0)), good);
  EXPECT_EQ(Fixed(Join({good, File(12)})), good);
  EXPECT_EQ(Fixed({good.begin(), good.end() - 20}), good);
}

TEST(Fix, ChangesSayWhereAndWhat) {
  const auto mended = fix::Mend(Poke(GoodEmf(), "EMR_EOF", "SizeLast", 7), {});
  ASSERT_TRUE(mended.ok());
  ASSERT_EQ(mended->changes.size(), 1);
  EXPECT_EQ(mended->changes[0].offset, GoodEmf().size() - 20);
  EXPECT_EQ(mended->changes[0].record, "EMR_EOF");
  EXPECT_EQ(mended->changes[0].description, "SizeLast 7 -> 20");
}

TEST(Fix, RecordsGetTheirSizesPaddingAndTerminators) {
  EXPECT_EQ(Fixed(Emf(Resized(Encode(emf::SaveDc{}), 16), kBox)), Emf(emf::SaveDc{}, kBox));

  const File comment = Encode(emf::Comment{.data = Items<uint8_t>({1, 2, 3, 4, 5})});
  const File padded = Emf(comment, kBox);
  const File understated = PokeAt(padded, 108 + 4, 17);
  EXPECT_EQ(Fixed(understated), padded);
  File unpadded = understated;
  unpadded.erase(unpadded.begin() + 108 + 17, unpadded.begin() + 108 + 20);
  EXPECT_EQ(Fixed(unpadded), padded);

  emf::Header cut = emf::HeaderFor(64, 64);
  emf::Header whole = cut;
  cut.description = Text(u"ab");
  whole.description = Terminated(u"ab");
  EXPECT_EQ(Fixed(EmfWith(cut, kBox)), EmfWith(whole, kBox));
}

TEST(Fix, HandlesGrowsOnlyWhenItIsOneShort) {
  const auto with_handles = [](int handles) {
    return Poke(Emf(emf::CreatePen{}, kBox), "EMR_HEADER", "Handles", handles);
  };
  EXPECT_EQ(Fixed(with_handles(1)), with_handles(2));
  ExpectRefusal(with_handles(0), "[emf.object.index-range]");
}

TEST(Fix, GroupsArePaired) {
  const emf::CommentBeginGroup begin;
  const emf::CommentEndGroup end;
  EXPECT_EQ(Fixed(Emf(end, begin, begin, kBox)), Emf(begin, begin, kBox, end, end));
}

// Players read it as a palette flag, so clearing it would change the colour.
TEST(Fix, TheTopByteOfAColorStays) {
  const File file = Emf(emf::SetPixelV{{1, 1}, {9, 9, 9, 0xFF}}, kBox);
  EXPECT_EQ(Fixed(file), file);
}

TEST(Fix, StripLeavesOnlyThePicture) {
  const Array<uint8_t> secret = Items<uint8_t>({'s', 'e', 'c', 'r', 'e', 't'});
  const File slack = PokeAt(Resized(Encode(kBox), 32), 24, 0x41414141);
  const File file = Join({Emf(emf::Comment{.data = secret}, emf::ExtEscape{.data = secret},
                              emf::GlsRecord{.data = secret}, slack),
                          BytesOf("more")});
  EXPECT_EQ(Fixed(file, /*strip=*/true), GoodEmf());
  EXPECT_NE(AsChars(Fixed(file)).find("secret"), std::string_view::npos);

  const File hostile = Emf(emf::ExtEscape{common::Escape::kSetAbortProc}, kBox);
  ExpectRefusal(hostile, "[emf.escape.abort-procedure]");
  EXPECT_EQ(Fixed(hostile, /*strip=*/true), GoodEmf());
}

TEST(Fix, RefusesWithTheReason) {
  const File good = Emf(kBox, kBox);
  ExpectRefusal(GoodWmf(), "only EMF");
  ExpectRefusal(BadEmf(), "no one right answer: record 2, EMR_SELECTOBJECT");
  ExpectRefusal({good.begin(), good.end() - 24}, "[emf.record.past-end]");
  ExpectRefusal({good.begin(), good.end() - 44}, "[emf.eof.missing]");
  ExpectRefusal(good, "[safety.limit.exceeded]", {.limits = {.records = 2}});
  ExpectRefusal(Emf(emf::SaveDc{}), "[render.blank]");
  EXPECT_TRUE(fix::Mend(Emf(emf::SaveDc{}), {.profile = Profile::kUpload}).ok());
}

TEST(Fix, OverTheCorpusKeepsThePictureAndSettles) {
  SKIP_WITHOUT_SHARED();
  size_t changed = 0;
  const std::vector<std::string> paths = FilesUnder("../shared/corpus/emf");
  for (size_t i = 0; i < paths.size(); i += 8) {
    const File file = ReadFile(paths[i]);
    const fix::Request request{.strip = i % 16 == 0};
    const auto once = fix::Mend(file, request);
    if (!once.ok() || once->changes.empty()) continue;
    ++changed;
    EXPECT_TRUE(Render(once->bytes, {200}) == Render(file, {200})) << paths[i];
    EXPECT_TRUE(Fixed(once->bytes, request.strip) == once->bytes) << paths[i];
  }
  EXPECT_GT(changed, 10);
}

}  // namespace
}  // namespace emflint::test
