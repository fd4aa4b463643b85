// Points and rectangles as WMF stores them.
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_GEOMETRY_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_GEOMETRY_H_

#include <cstdint>

#include "validator/format/common/objects.h"

namespace emflint::wmf {

using common::ColorRef;
using common::PointS;

struct Rect {
  int16_t left = 0;
  int16_t top = 0;
  int16_t right = 0;
  int16_t bottom = 0;
  void Visit(auto& v) {
    v("Left", left);
    v("Top", top);
    v("Right", right);
    v("Bottom", bottom);
  }
};

// A record holds the arguments of a call in reverse order, so y comes before x.
void VisitReversed(auto& v, PointS& point, const char* x = "X", const char* y = "Y") {
  v(y, point.y);
  v(x, point.x);
}

void VisitReversed(auto& v, Rect& box) {
  v("BottomRect", box.bottom);
  v("RightRect", box.right);
  v("TopRect", box.top);
  v("LeftRect", box.left);
}

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_GEOMETRY_H_
