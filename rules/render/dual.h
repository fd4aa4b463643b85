// The rules on how the EMF+ half of a file relates to its GDI half.
#ifndef EMFLINT_RULES_RENDER_DUAL_H_
#define EMFLINT_RULES_RENDER_DUAL_H_

#include <vector>

#include "rules/context.h"
#include "rules/render/dual_likeness.h"
#include "validator/format/emfplus/control_records.h"
#include "validator/playback/gdi/mapping.h"

namespace emflint::render_rules {

class DualRules {
 public:
  struct Half {
    const raster::Image& image;
    bool is_blank;
  };

  static RuleList Rules();

  // `header` is the context's current record. Judges what it alone can tell.
  DualRules(const emfplus::Header& header, const gdi::ReferenceDevice& device,
            const raster::IntRect& canvas, Context& context);

  bool is_dual() const { return is_dual_; }
  Likeness& likeness() { return likeness_; }
  // The context's current EMF+ record let the background show through in `area`.
  void ObserveTranslucent(const raster::IntRect& area, const Context& context);

  // Call once, when the last record has been played.
  void Judge(const Half& plus, const Half& gdi, Context& context) const;

 private:
  bool is_dual_;
  Place flags_;
  Likeness likeness_;
  std::vector<Place> translucent_records_;
};

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_DUAL_H_
