// Points, rectangles and matrices, in each way that EMF+ stores them (MS-EMFPLUS 2.2.2).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_GEOMETRY_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_GEOMETRY_H_

#include <cstdint>

#include "validator/format/emfplus/flags.h"

namespace emflint::emfplus {

using Argb = uint32_t;  // 0xAARRGGBB

template <typename Coordinate>
struct BasicPoint {
  Coordinate x = 0;
  Coordinate y = 0;
  constexpr void Visit(auto& v) {
    v("X", x);
    v("Y", y);
  }
  bool operator==(const BasicPoint&) const = default;
};
using Point = BasicPoint<int16_t>;
using PointF = BasicPoint<float>;

template <typename Coordinate>
struct BasicRect {
  Coordinate x = 0;
  Coordinate y = 0;
  Coordinate width = 0;
  Coordinate height = 0;
  constexpr void Visit(auto& v) {
    v("X", x);
    v("Y", y);
    v("Width", width);
    v("Height", height);
  }
  // Stored in 16 bits when the record's flags say so.
  void Visit(auto& v, uint16_t flags) {
    if ((flags & kCompressed) == 0) return Visit(v);
    v.template As<int16_t>("X", x, AnyValue());
    v.template As<int16_t>("Y", y, AnyValue());
    v.template As<int16_t>("Width", width, AnyValue());
    v.template As<int16_t>("Height", height, AnyValue());
  }
  bool operator==(const BasicRect&) const = default;
};
using Rect = BasicRect<int16_t>;
using RectF = BasicRect<float>;

struct Matrix {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.47"};
  float m11 = 1;
  float m12 = 0;
  float m21 = 0;
  float m22 = 1;
  float dx = 0;
  float dy = 0;
  void Visit(auto& v) {
    v("m11", m11);
    v("m12", m12);
    v("m21", m21);
    v("m22", m22);
    v("dx", dx);
    v("dy", dy);
  }
  bool operator==(const Matrix&) const = default;
};

// Signed numbers of 7 or 15 bits, high byte first. The top bit of the first byte gives the length:
// in points it is set for the long form, in EmfPlusSetTSClip for the short one.
enum class LongForm : uint8_t { kTopBitClear = 0, kTopBitSet = 0x80 };
int32_t ReadPacked(Reader& reader, LongForm long_form);
// How many bytes `count` such numbers take; more than `bytes` holds when they do not fit.
uint64_t PackedSize(Bytes bytes, uint64_t count, LongForm long_form);

// Points in the one of three arrays that the holder's flags choose. Iterating yields absolute
// PointF values whichever it is.
struct Points {
  class Iterator {
   public:
    Iterator(const Points& points, size_t index)
        : points_(&points), index_(index), packed_(points.relative.bytes()) {
      Load();
    }
    PointF operator*() const { return point_; }
    Iterator& operator++() {
      ++index_;
      Load();
      return *this;
    }
    bool operator==(const Iterator& other) const { return index_ == other.index_; }

   private:
    void Load();

    const Points* points_;
    size_t index_;
    Reader packed_;
    int64_t x_ = 0;
    int64_t y_ = 0;
    PointF point_;
  };

  uint32_t count = 0;  // Encode works it out, except for relative points
  Array<PointF> floats;
  Array<Point> shorts;      // with kCompressed
  Array<uint8_t> relative;  // with kRelative

  void Visit(auto& v, uint32_t flags, const Constraint& allowed_count) {
    v("Count", count, allowed_count);
    VisitData(v, "PointData", flags);
  }
  void VisitData(auto& v, const char* name, uint32_t flags) {
    if ((flags & kRelative) != 0) {
      uint64_t packed_size = 0;
      v.Decide(packed_size, [&](Bytes left) {
        return PackedSize(left, uint64_t{count} * 2, LongForm::kTopBitSet);
      });
      v.Array(name, relative, Derived(packed_size, count));
    } else if ((flags & kCompressed) != 0) {
      v.Array(name, shorts, count);
    } else {
      v.Array(name, floats, count);
    }
  }

  // How many are there to read; 0 when `count` did not fit.
  size_t size() const { return relative.empty() ? floats.size() + shorts.size() : count; }
  Iterator begin() const { return {*this, 0}; }
  Iterator end() const { return {*this, size()}; }
};

struct Rects {
  uint32_t count = 0;
  Array<RectF> floats;
  Array<Rect> shorts;  // with kCompressed

  void Visit(auto& v, uint16_t flags) {
    v("Count", count, AtLeast(1).Named("too-few"));
    if ((flags & kCompressed) != 0) {
      v.Array("RectData", shorts, count);
    } else {
      v.Array("RectData", floats, count);
    }
  }

  size_t size() const { return floats.size() + shorts.size(); }
  RectF operator[](size_t index) const;
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_GEOMETRY_H_
