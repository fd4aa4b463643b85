#include "emflint/mutator.h"

#include "fuzz/mutator/fields.h"
#include "fuzz/mutator/records.h"

namespace emflint::mutator {
namespace {

using ByteMutator = size_t (*)(uint8_t* data, size_t size, size_t max_size);

// Returns 0 when the file does not fit.
size_t CopyOut(const std::vector<uint8_t>& file, std::span<uint8_t> out) {
  return StoreBytes(out, 0, file) ? file.size() : 0;
}

// Confined to one record, so that the framing survives.
void MutateBytesOfRecord(RecordList& list, ByteMutator mutate_bytes, Random& random) {
  constexpr size_t kRoomToGrow = 64;
  RecordList::Record& record = random.Pick(list.records());
  const size_t size = record.size();
  record.resize(size + kRoomToGrow);
  record.resize(mutate_bytes(record.data(), size, record.size()));
  if (record.size() != size) RepairSize(record, list.format());
}

// Returns 0 when nothing could be done.
size_t MutateStructure(std::span<uint8_t> buffer, size_t size, ByteMutator mutate_bytes,
                       Random& random) {
  const std::span<uint8_t> file = buffer.first(size);
  if (SniffMetafile(file) == Format::kUnknown) {
    return mutate_bytes == nullptr || random.OneIn(4) ? CopyOut(FreshMetafile(random), buffer) : 0;
  }
  if (random.OneIn(2) && MutateField(file, random)) return size;
  RecordList list(file);
  if (mutate_bytes != nullptr && !list.records().empty() && random.OneIn(3)) {
    MutateBytesOfRecord(list, mutate_bytes, random);
  } else {
    MutateRecords(list, random);
  }
  return CopyOut(list.Join(/*repair=*/!random.OneIn(8)), buffer);
}

}  // namespace
}  // namespace emflint::mutator

size_t emflint_mutate(uint8_t* data, size_t size, size_t max_size, unsigned seed,
                      size_t (*mutate_bytes)(uint8_t*, size_t, size_t)) {
  emflint::mutator::Random random(seed);
  size = std::min(size, max_size);
  if (max_size == 0) return 0;
  // Some changes ignore the structure, to reach what the field listings do not describe.
  if (mutate_bytes == nullptr || !random.OneIn(8)) {
    const size_t new_size =
        emflint::mutator::MutateStructure({data, max_size}, size, mutate_bytes, random);
    if (new_size != 0) return new_size;
  }
  return mutate_bytes != nullptr ? mutate_bytes(data, size, max_size) : size;
}

size_t emflint_crossover(const uint8_t* first, size_t first_size, const uint8_t* second,
                         size_t second_size, uint8_t* out, size_t max_size, unsigned seed) {
  emflint::RecordList list({first, first_size});
  emflint::RecordList donor({second, second_size});
  if (list.format() != donor.format() || list.format() == emflint::Format::kUnknown) return 0;
  emflint::mutator::Random random(seed);
  SpliceRecords(list, donor, random);
  return emflint::mutator::CopyOut(list.Join(), {out, max_size});
}
