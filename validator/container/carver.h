#ifndef EMFLINT_VALIDATOR_CONTAINER_CARVER_H_
#define EMFLINT_VALIDATOR_CONTAINER_CARVER_H_

#include <cstdint>
#include <string>

#include "validator/container/container.h"

namespace emflint::container {

// Finds what a binary Office stream holds by the items' own headers: OfficeArt pictures, bare
// metafiles (thumbnails, the cached pictures of objects, pictures from before Word 97) and
// PowerPoint's embedded objects. Following a document's indexes instead would miss whatever one
// application reaches by a route that another does not know.
class Carver {
 public:
  // Members are named `path`/image1.emf, `path`/object1 and so on.
  Carver(std::string path, Sink& sink) : path_(std::move(path)), sink_(sink) {}

  void Carve(Bytes data);
  // For data that the sink has had as a member: leaves out the metafile that it starts with, if
  // any.
  void CarveRest(Bytes data);

 private:
  // Each is given the data from a candidate's start, and returns the bytes it took, or 0.
  uint64_t TakeBlip(Bytes rest);
  uint64_t TakeSlideObject(Bytes rest);
  uint64_t TakeEmf(Bytes rest);
  uint64_t TakeWmf(Bytes rest);

  // Returns the packed bytes that it read.
  uint64_t AddDeflated(const std::string& name, Bytes packed, uint64_t size);
  std::string NextImage(Format format);

  std::string path_;
  Sink& sink_;
  uint64_t images_ = 0;
  uint64_t objects_ = 0;
};

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_CARVER_H_
