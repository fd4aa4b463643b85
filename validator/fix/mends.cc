#include "validator/fix/mends.h"

#include <algorithm>

namespace emflint::fix {
namespace {

// clang-format off
constexpr std::string_view kMended[] = {
    "dib.color-table.reserved", "emf.bitmap.blend-flags", "emf.bitmap.rop4-reserved",
    "emf.comment.reserved", "emf.comment.wmf-checksum", "emf.eof.missing", "emf.eof.size-last",
    "emf.font.reserved", "emf.group.description", "emf.group.unclosed", "emf.group.unopened",
    "emf.header.boolean", "emf.header.bytes", "emf.header.bytes-past-end",
    "emf.header.description", "emf.header.handles", "emf.header.opengl", "emf.header.palette",
    "emf.header.palette-past-end", "emf.header.records", "emf.header.reserved",
    "emf.header.version", "emf.record.alignment", "emf.record.size", "emf.region.header",
    "emf.region.size", "gdi.font.pitch-bits", "gdi.text-align.reserved"};

constexpr std::string_view kStripped[] = {
    "emf.color-space.profile", "emf.comment.data-size", "emf.comment.identifier",
    "emf.comment.private", "emf.comment.reserved-kind", "emf.comment.unknown-kind",
    "emf.eof.not-last", "emf.eof.trailing-data", "emf.escape.abort-procedure", "emf.escape.data",
    "emf.escape.driver-name", "emf.escape.driver-size", "emf.escape.enum",
    "emf.multiformat.opaque", "emf.opengl.data", "emf.record.slack", "emfplus.comment.opaque"};
// clang-format on

}  // namespace

Remedy RemedyFor(const Rule& rule) {
  const auto listed = [&](const auto& ids) {
    return std::find(std::begin(ids), std::end(ids), rule.id) != std::end(ids);
  };
  return listed(kMended) ? Remedy::kFix : listed(kStripped) ? Remedy::kFixWithStrip : Remedy::kNone;
}

}  // namespace emflint::fix
