#include "validator/format/wmf/writer.h"

#include <algorithm>

namespace emflint::wmf {

Writer& Writer::Add(const std::vector<uint8_t>& records) {
  body_.insert(body_.end(), records.begin(), records.end());
  return *this;
}

Writer& Writer::AddEmf(Bytes emf, uint32_t chunk_size) {
  EmfChunk chunk{.checksum = static_cast<uint16_t>(~XorOfWords(emf)),
                 .chunks = static_cast<uint32_t>(RoundUp(emf.size(), chunk_size) / chunk_size),
                 .remaining = static_cast<uint32_t>(emf.size()),
                 .total_size = static_cast<uint32_t>(emf.size())};
  while (chunk.remaining > 0) {
    chunk.data = Array<uint8_t>(SliceUpTo(emf, emf.size() - chunk.remaining, chunk_size));
    chunk.remaining -= static_cast<uint32_t>(chunk.data.size());
    Add(chunk);
  }
  return *this;
}

std::vector<uint8_t> Writer::Finish(Header header) const {
  std::vector<uint8_t> file = Writer().Add(Header{}).Add(body_).Add(Eof{}).body_;
  header.words = static_cast<uint32_t>(file.size() / kWordSize);
  header.objects = 0;
  header.largest_record = 0;
  Framer framer(file);
  while (const std::optional<Frame> frame = framer.Next()) {
    if (IsHeader(frame->type)) continue;
    if (TakesSlot(frame->type) && header.objects < UINT16_MAX) ++header.objects;
    header.largest_record =
        std::max(header.largest_record, static_cast<uint32_t>(frame->bytes.size() / kWordSize));
  }
  StoreBytes(file, 0, Encode(header));
  if (!placeable_) return file;

  Placeable placeable = *placeable_;
  placeable.checksum = Placeable::ChecksumOf(Encode(placeable));
  return Writer().Add(placeable).Add(file).body_;
}

}  // namespace emflint::wmf
