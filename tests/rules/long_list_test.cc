#include <gtest/gtest.h>

#include "tests/support/files.h"
#include "tests/support/lint.h"

namespace emflint::test {
namespace {

TEST(LongLists, OnceNamingFieldsHasCostTooMuchAFindingPointsAtItsRecord) {
  emf::PolyTextOutW record{.texts = std::vector<emf::EmrText<char16_t>>(50)};
  record.texts.back().options = 1 << 30;
  const File file = Emf(record);
  const Options options{.profile = Profile::kStrict, .replay = false};
  Allowance allowance(options.limits);
  const FileReport named = Linter().Check(file, options, allowance);
  allowance.checking.CountNamedFields(1'000'000);
  const FileReport unnamed = Linter().Check(file, options, allowance);

  EXPECT_EQ(Find(named, "emf.text.flags")->place.field, "wEmrText[49].Options");
  const Finding& finding = *Find(unnamed, "emf.text.flags");
  EXPECT_EQ(finding.place.offset, finding.place.record->offset);
  EXPECT_TRUE(finding.message.starts_with("a field is 0x40000000")) << finding.message;
  EXPECT_EQ(unnamed.work, named.work);
}

}  // namespace
}  // namespace emflint::test
