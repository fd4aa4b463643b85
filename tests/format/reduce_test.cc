#include "validator/format/reduce.h"

#include <gtest/gtest.h>

#include "tests/support/files.h"
#include "tests/support/lint.h"
#include "validator/format/emfplus/records.h"
#include "validator/format/record_list.h"
#include "validator/format/wmf/writer.h"

namespace emflint::test {
namespace {

File ReducedFor(std::string_view rule_id, const File& file) {
  return ReduceRecords(file, [&](Bytes each) {
    return Find(Lint(each, {.profile = Profile::kStrict, .replay = false}), rule_id) != nullptr;
  });
}

TEST(Reduce, KeepsJustTheRecordsThatTheFindingNeeds) {
  const emf::LineTo noise{{1, 1}};
  const File file = Emf(noise, emf::CreatePen{}, noise, noise, emf::DeleteObject{}, noise,
                        emf::SelectObject{}, noise);
  EXPECT_EQ(ReducedFor("emf.object.deleted", file),
            Emf(emf::CreatePen{}, emf::DeleteObject{}, emf::SelectObject{}));
}

TEST(Reduce, LeavesAWrongHeaderAsWrongAsItWas) {
  const File file = Poke(Emf(emf::SaveDc{}, emf::SaveDc{}), "EMR_HEADER", "Records", 5);
  EXPECT_EQ(ReducedFor("emf.header.records", file), Poke(Emf(), "EMR_HEADER", "Records", 3));
}

TEST(Reduce, ReachesIntoEmfPlusComments) {
  const File wanted = emfplus::Encode(emfplus::GetDc{});
  const auto in_comment = [](const File& records) {
    return Emf(emf::CommentEmfPlus{.records = Items(records)});
  };
  const File file = in_comment(
      Join({emfplus::Encode(emfplus::Header{}), wanted, emfplus::Encode(emfplus::EndOfFile{})}));
  EXPECT_EQ(ReduceRecords(file,
                          [&](Bytes each) {
                            return AsChars(each).find(AsChars(wanted)) != std::string_view::npos;
                          }),
            in_comment(wanted));
}

TEST(Reduce, RepairsTheSizeOfAWmf) {
  const File file = wmf::Writer().Add(wmf::SaveDc{}).Add(wmf::SaveDc{}).Finish();
  EXPECT_EQ(ReduceRecords(file, [](Bytes) { return true; }), wmf::Writer().Finish());
}

TEST(RecordList, JoinsBackWhatItSplitEvenWhenCut) {
  const File file = Join({Emf(emf::SaveDc{}, emf::LineTo{}), {1, 2, 3}});
  for (size_t size = 0; size <= file.size(); ++size) {
    const File cut(file.begin(), file.begin() + static_cast<std::ptrdiff_t>(size));
    EXPECT_EQ(RecordList(cut).Join(), cut) << size;
  }
}

}  // namespace
}  // namespace emflint::test
