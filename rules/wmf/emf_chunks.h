#ifndef EMFLINT_RULES_WMF_EMF_CHUNKS_H_
#define EMFLINT_RULES_WMF_EMF_CHUNKS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "rules/context.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// Joins the chunks of an embedded EMF and has it checked.
class EmfChunkRules {
 public:
  static RuleList Rules();

  void Check(const wmf::EmfChunk& chunk, Context& context);
  void Finish(Context& context);

 private:
  struct Sequence {
    wmf::EmfChunk first;
    Place checksum_place;
    Place last_place;
    uint64_t last_index = 0;
    uint32_t chunks = 0;
    std::vector<uint8_t> emf;
    SourceMap map;
  };

  static void CheckAgainst(const Sequence& sequence, const wmf::EmfChunk& chunk, Context& context);
  void CheckChecksum(const Sequence& sequence, Context& context);
  void Close(Sequence sequence, Context& context);

  std::optional<Sequence> open_;
  std::optional<uint16_t> file_sum_;  // worked out once, however many sequences there are
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_EMF_CHUNKS_H_
