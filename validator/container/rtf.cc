// RTF keeps pictures and objects as hexadecimal digits, or after \binN as they are.

#include <optional>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "validator/base/buffer.h"
#include "validator/container/ole_object.h"
#include "validator/container/readers.h"

namespace emflint::container {
namespace {

class RtfReader {
 public:
  RtfReader(Bytes data, Sink& sink) : text_(AsChars(data)), sink_(sink) {}

  void Read() {
    constexpr uint64_t kStepsPerCharacter = 4;
    if (!sink_.budget().Spend(text_.size() * kStepsPerCharacter)) return;
    while (at_ < text_.size() && !sink_.budget().exhausted()) {
      const char character = text_[at_++];
      if (character == '{') {
        ++depth_;
      } else if (character == '}') {
        CloseGroup();
      } else if (character == '\\') {
        ReadControl();
      } else if (Blob* blob = Current(); blob != nullptr && absl::ascii_isxdigit(character)) {
        AddDigit(character, *blob);
      }
    }
    // Readers stop at the brace that closes the document, so what follows need not balance.
    if (!closed_ && !sink_.budget().exhausted())
      sink_.AddObstacle(Obstacle::kDamaged, text_.size(), "the RTF document ends inside a group");
    while (!blobs_.empty() && !sink_.budget().exhausted()) FinishBlob();
  }

 private:
  // The data of one picture or object.
  struct Blob {
    enum class Kind { kPicture, kObject, kTheme };

    Kind kind;
    uint64_t depth;
    Format declared = Format::kUnknown;
    std::optional<uint8_t> high_digit;
    Buffer bytes;
  };

  // Groups inside a blob hold its properties, not its data.
  Blob* Current() {
    return !blobs_.empty() && blobs_.back().depth == depth_ ? &blobs_.back() : nullptr;
  }

  void CloseGroup() {
    while (Current() != nullptr) FinishBlob();
    if (depth_ > 0 && --depth_ == 0) closed_ = true;
  }

  void ReadControl() {
    const size_t start = at_;
    while (at_ < text_.size() && absl::ascii_isalpha(text_[at_])) ++at_;
    if (at_ == start) {
      at_ += text_.substr(at_).starts_with('\'') ? 3 : 1;
      return;
    }
    const std::string_view word = text_.substr(start, at_ - start);
    const bool negative = Skip('-');
    uint64_t number = 0;
    while (at_ < text_.size() && absl::ascii_isdigit(text_[at_]))
      number = SaturatingAdd(SaturatingMultiply(number, 10), text_[at_++] - '0');
    Skip(' ');
    Obey(word, negative ? 0 : number);
  }

  bool Skip(char character) {
    if (at_ >= text_.size() || text_[at_] != character) return false;
    ++at_;
    return true;
  }

  void Obey(std::string_view word, uint64_t number) {
    if (word == "pict") return StartBlob(Blob::Kind::kPicture);
    if (word == "objdata" || word == "datastore") return StartBlob(Blob::Kind::kObject);
    if (word == "themedata") return StartBlob(Blob::Kind::kTheme);
    Blob* blob = Current();
    if (word == "bin") {
      const Bytes raw = SliceUpTo(AsBytes(text_), at_, number);
      at_ += raw.size();
      if (blob != nullptr) Append(raw, *blob);
    } else if (blob != nullptr && (word == "wmetafile" || word.ends_with("blip"))) {
      blob->declared = word == "wmetafile" ? Format::kWmf
                       : word == "emfblip" ? Format::kEmf
                                           : Format::kUnknown;
    }
  }

  void StartBlob(Blob::Kind kind) {
    if (CountMember(sink_.budget())) blobs_.push_back({kind, depth_});
  }

  void AddDigit(char character, Blob& blob) {
    const uint8_t digit = absl::ascii_isdigit(character)
                              ? character - '0'
                              : absl::ascii_tolower(character) - 'a' + 10;
    if (!blob.high_digit) {
      blob.high_digit = digit;
      return;
    }
    const uint8_t byte = *std::exchange(blob.high_digit, std::nullopt) << 4 | digit;
    Append({&byte, 1}, blob);
  }

  void Append(Bytes bytes, Blob& blob) {
    if (sink_.budget().Take(&Limits::unpacked_bytes, bytes.size())) blob.bytes.Append(bytes);
  }

  void FinishBlob() {
    const Blob blob = std::move(blobs_.back());
    blobs_.pop_back();
    const Bytes bytes = blob.bytes.bytes();
    if (bytes.empty()) return;
    if (blob.kind == Blob::Kind::kObject)
      return UnpackOleObject(absl::StrFormat("object%d", ++objects_), bytes, sink_);
    // Writers label PNG and JPEG data as metafiles, and Word goes by the content too.
    const bool declared = blob.declared != Format::kUnknown && DescribeContent(bytes).empty();
    if (!declared && !IsWanted("", bytes)) return;
    if (blob.kind == Blob::Kind::kTheme) return sink_.AddMember("theme", bytes);
    const Format found = SniffMetafile(bytes);
    sink_.AddMember(absl::StrFormat("image%d.%s", ++images_,
                                    NameOf(found == Format::kUnknown ? blob.declared : found)),
                    bytes);
  }

  const std::string_view text_;
  Sink& sink_;
  size_t at_ = 0;
  uint64_t depth_ = 0;
  bool closed_ = false;
  std::vector<Blob> blobs_;
  uint64_t images_ = 0;
  uint64_t objects_ = 0;
};

}  // namespace

void UnpackRtf(Bytes data, Sink& sink) { RtfReader(data, sink).Read(); }

}  // namespace emflint::container
