#include "rules/safety/container.h"

namespace emflint::container_rules {

constexpr Rule kMemberFailed{
    "container.member.failed", Grade::kHazard, "", "A metafile inside the document fails",
    "Each metafile in a document or archive has an entry of its own, named container!member, "
    "with the findings that failed it. This finding carries that verdict to the container, so it "
    "cannot be switched off or put in a baseline; deal with the member's findings instead."};

namespace {

constexpr Rule kContainerDamaged{
    "container.unchecked.damaged", Grade::kFatal, "",
    "The container is damaged, so part of it was not checked",
    "A member cannot be reached or unpacked, or two readers could disagree on what it holds. "
    "Applications repair such files in ways of their own and may find a metafile that emflint "
    "did not. The members that can be read are still checked. Open the document in the "
    "application that made it and save it again."};

constexpr Rule kContainerEncrypted{
    "container.unchecked.encrypted", Grade::kFatal, "",
    "The container is encrypted, so it was not checked",
    "Whoever has the password gets pictures that no scanner has seen, and Office opens some "
    "encrypted files without asking for one. Check a decrypted copy."};

constexpr Rule kContainerUnsupported{
    "container.unchecked.unsupported", Grade::kFatal, "",
    "Part of the container is packed in a way that emflint cannot open",
    "Zip members are read when stored or deflated, which is all that Office Open XML and "
    "OpenDocument allow. Pack the archive again with deflate."};

}  // namespace

RuleList Rules() {
  static constexpr const Rule* kRules[] = {&kMemberFailed, &kContainerDamaged, &kContainerEncrypted,
                                           &kContainerUnsupported};
  return kRules;
}

void ReportObstacle(container::Obstacle obstacle, uint64_t offset, const std::string& what,
                    Context& context) {
  const Rule& rule = obstacle == container::Obstacle::kDamaged     ? kContainerDamaged
                     : obstacle == container::Obstacle::kEncrypted ? kContainerEncrypted
                                                                   : kContainerUnsupported;
  context.ReportAt(rule, context.PlaceAt(offset), "%s", what);
}

}  // namespace emflint::container_rules
