#include "validator/format/emf/writer.h"

namespace emflint::emf {

Header HeaderFor(int32_t width, int32_t height) {
  constexpr int32_t kHundredthsPerPixel = 25;
  return {.bounds = {0, 0, width - 1, height - 1},
          .frame = {0, 0, width * kHundredthsPerPixel, height * kHundredthsPerPixel},
          .handles = 16,
          .device = {1600, 1200},
          .millimeters = {400, 300},
          .micrometers_x = 400'000,
          .micrometers_y = 300'000};
}

Writer& Writer::Add(const std::vector<uint8_t>& records) {
  body_.insert(body_.end(), records.begin(), records.end());
  return *this;
}

std::vector<uint8_t> Writer::Finish(Eof eof) const {
  eof.size_last = static_cast<uint32_t>(Encode(eof).size());
  Header header = header_;
  Framer framer(body_);
  while (framer.Next()) {
  }
  header.records = static_cast<uint32_t>(framer.index() + 2);
  header.bytes = static_cast<uint32_t>(Encode(header).size() + body_.size() + eof.size_last);
  header.palette_entries = static_cast<uint32_t>(eof.palette.size());

  std::vector<uint8_t> file = Encode(header);
  const std::vector<uint8_t> end = Encode(eof);
  file.insert(file.end(), body_.begin(), body_.end());
  file.insert(file.end(), end.begin(), end.end());
  return file;
}

}  // namespace emflint::emf
