#include "validator/raster/kernels.h"

#include <gtest/gtest.h>

#include <random>
#include <vector>

namespace emflint::raster {
namespace {

TEST(Kernels, AgreeWithPlainLoopsAtEveryLengthAndAlignment) {
  std::mt19937 random(1);
  for (size_t start = 0; start < 8; ++start) {
    for (size_t length = 0; length < 70; ++length) {
      std::vector<Color> filled(80);
      std::vector<Color> source(80);
      for (Color& color : filled) color = random() % 2;
      for (Color& color : source) color = random() % 2;
      std::vector<Color> copied = filled;
      std::vector<Color> plain_fill = filled;
      std::vector<Color> plain_copy = filled;
      uint32_t fill_changes = 0;
      uint32_t copy_changes = 0;
      for (size_t i = 0; i < length; ++i) {
        fill_changes += filled[start + i] != 1 ? 1 : 0;
        copy_changes += filled[start + i] != source[i] ? 1 : 0;
        plain_fill[start + i] = 1;
        plain_copy[start + i] = source[i];
      }
      ASSERT_EQ(FillAndCount(std::span(filled).subspan(start, length), 1), fill_changes);
      ASSERT_EQ(CopyAndCount(source, std::span(copied).subspan(start, length)), copy_changes);
      ASSERT_EQ(filled, plain_fill);
      ASSERT_EQ(copied, plain_copy);
    }
  }
}

}  // namespace
}  // namespace emflint::raster
