#include "tests/rules/cases.h"
#include "tests/support/containers.h"

namespace emflint::test {
namespace {

RULE_CASE("container.member.failed", Zip({{"a", BadEmf()}}), Zip({{"a", GoodEmf()}}));
RULE_CASE("container.unchecked.damaged", Join({Gzip(GoodEmf()), File(4, 'x')}),
          Join({Gzip(GoodEmf()), File(4)}));
RULE_CASE("container.unchecked.encrypted", Zip({{"a", GoodEmf()}}, {.flags = 1}),
          Zip({{"a", GoodEmf()}}, {.flags = 2}));
RULE_CASE("container.unchecked.unsupported", Zip({{"a", GoodEmf()}}, {.method = 12}),
          Zip({{"a", GoodEmf()}}, {.method = 0}));
RULE_CASE("container.payload.opaque", Compound({{"VisioDocument", File(64)}}),
          Compound({{"VisioInformation", File(64)}}));

}  // namespace
}  // namespace emflint::test
