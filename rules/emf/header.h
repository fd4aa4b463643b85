#ifndef EMFLINT_RULES_EMF_HEADER_H_
#define EMFLINT_RULES_EMF_HEADER_H_

#include <optional>

#include "rules/context.h"
#include "validator/format/emf/control_records.h"

namespace emflint::emf_rules {

// EMR_HEADER and EMR_EOF, and what the header claims about the records between them.
class HeaderRules {
 public:
  static RuleList Rules();

  void Check(const emf::Header& header, Context& context);
  void CheckDamaged(const emf::Header& header, Context& context);
  void Check(const emf::Eof& eof, Context& context);
  void CheckDamaged(const emf::Eof& eof, Context& context);
  template <emf::RecordType Type>
  void Check(const emf::OpenGlRecord<Type>& /*record*/, Context& /*context*/) {
    has_open_gl_ = true;
  }

 private:
  struct Claim {
    uint32_t value = 0;
    Place place;
  };
  struct Claims {
    Claim bytes;
    Claim records;
    Claim palette_entries;
    std::optional<Claim> open_gl;
  };

  bool Accept(const emf::Header& header, Context& context);
  void CheckClaims(const emf::Eof& eof, Context& context) const;

  bool has_header_ = false;
  std::optional<Claims> claims_;
  bool has_open_gl_ = false;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_HEADER_H_
