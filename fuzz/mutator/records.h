#ifndef EMFLINT_FUZZ_MUTATOR_RECORDS_H_
#define EMFLINT_FUZZ_MUTATOR_RECORDS_H_

#include <cstdint>
#include <vector>

#include "fuzz/mutator/random.h"
#include "validator/format/record_list.h"

namespace emflint::mutator {

// Inserts, drops, repeats, moves or resizes records.
void MutateRecords(RecordList& list, Random& random);

// Replaces some records of `list`, possibly none, with a run from `donor`.
void SpliceRecords(RecordList& list, RecordList& donor, Random& random);

// Makes the size that a record states agree with its length, padding it if need be.
void RepairSize(RecordList::Record& record, Format format);

// A small valid EMF or WMF to start from.
std::vector<uint8_t> FreshMetafile(Random& random);

}  // namespace emflint::mutator

#endif  // EMFLINT_FUZZ_MUTATOR_RECORDS_H_
