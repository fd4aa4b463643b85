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

constexpr Rule kContainerOpaque{
    "container.payload.opaque", Grade::kOpaque, "",
    "The document holds an object whose pictures cannot be seen",
    "Binary Visio drawings have a compression of their own, so a metafile inside one is not "
    "checked. The picture that the document shows for the object is."};

}  // namespace

RuleList Rules() {
  static constexpr const Rule* kRules[] = {&kMemberFailed, &kContainerDamaged, &kContainerEncrypted,
                                           &kContainerUnsupported, &kContainerOpaque};
  return kRules;
}

void ReportObstacle(container::Obstacle obstacle, uint64_t offset, const std::string& what,
                    Context& context) {
  constexpr const Rule* kByObstacle[] = {&kContainerDamaged, &kContainerEncrypted,
                                         &kContainerUnsupported, &kContainerOpaque};
  context.ReportAt(*kByObstacle[static_cast<int>(obstacle)], context.PlaceAt(offset), "%s", what);
}

}  // namespace emflint::container_rules
