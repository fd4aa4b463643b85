// The colour profile of a bitmap with a version 5 header.
#include <string_view>

#include "rules/dib/topics.h"
#include "validator/format/field/text.h"

namespace emflint::dib_rules {
namespace {

constexpr Rule kProfileRange{
    "dib.profile.range", Grade::kHazard, "MS-WMF 2.2.2.5",
    "A bitmap's colour profile runs past its record",
    "ProfileData and ProfileSize, or the terminator of a linked profile's name, lie beyond the "
    "record. A colour-managed reader follows them out of its buffer."};

constexpr Rule kProfileMissing{
    "dib.profile.missing", Grade::kMust, "MS-WMF 2.1.1.15",
    "A bitmap announces a colour profile and has none",
    "The colour space type says that a profile is linked or embedded, but it is empty or its "
    "offset leads into the header. Use LCS_sRGB for a bitmap without one."};

constexpr Rule kProfileName{"dib.profile.name", Grade::kMust, "MS-WMF 2.2.2.5",
                            "A linked colour profile's name is not in code page 1252",
                            "The name is an 8-bit string. One written in UTF-16 ends after its "
                            "first letter, and the profile is not found."};

constexpr Rule kProfileNetwork{
    "dib.profile.network", Grade::kHazard, "MS-WMF 2.2.2.5",
    "A bitmap links to a colour profile on another machine",
    "Opening the profile can make Windows connect to that host and offer the user's credentials, "
    "and feeds the colour engine a file that nobody has checked."};

constexpr Rule kProfileLinked{"dib.profile.linked", Grade::kAdvice, "MS-WMF 2.1.1.15",
                              "A bitmap's colours depend on a profile in another file",
                              "The profile is looked up on the machine that plays the picture, "
                              "where it may be missing or different. Convert the pixels to sRGB."};

constexpr Rule kProfileEmbedded{
    "dib.profile.embedded", Grade::kOpaque, "MS-WMF 2.1.1.15",
    "A bitmap has a colour profile that is not checked",
    "A colour-managed reader hands the ICC profile to its colour engine. emflint checks only that "
    "it lies within the record, and draws the pixels as sRGB."};

void CheckEmbeddedProfile(const dib::BitmapInfo& info, Context& context) {
  if (info.profile_size == 0) {
    context.Report(kProfileMissing, info.profile_size,
                   "ProfileSize is 0; expected the size of the embedded profile");
  } else if (!Contains(info.from_header, info.profile_data, info.profile_size)) {
    context.Report(kProfileRange, info.profile_size,
                   "ProfileSize is %d; expected at most the %d bytes that the record has left",
                   info.profile_size, info.from_header.size() - info.profile_data);
  } else {
    context.Report(kProfileEmbedded, info.profile_data,
                   "a colour profile of %d bytes is not checked", info.profile_size);
  }
}

void CheckLinkedProfile(const dib::BitmapInfo& info, Context& context) {
  constexpr std::string_view kNotInCodePage = "\x81\x8D\x8F\x90\x9D";
  const Array<char> rest(SliceUpTo(info.from_header, info.profile_data));
  if (!context.budget().Spend(rest.size() * 8)) return;
  const std::string_view name = AsChars(UpToNul(rest).bytes());
  const FieldRef field = info.profile_data;
  if (name.size() == rest.size()) {
    context.Report(kProfileRange, field,
                   "the profile's name has no terminator in the %d bytes that the record has left",
                   rest.size());
  }
  const bool wide = name.size() == 1 && rest[2] != 0 && rest[3] == 0;
  if (name.empty()) {
    context.Report(kProfileMissing, field, "the profile's name is empty; expected a file name");
  } else if (wide || name.starts_with("\xFF\xFE") ||
             name.find_first_of(kNotInCodePage) != name.npos) {
    context.Report(kProfileName, field, "the profile's name %s %s; expected code page 1252",
                   Quote(rest), wide ? "goes on in UTF-16" : "has bytes that are no characters");
  }
  if (IsNetworkPath(name)) {
    context.Report(kProfileNetwork, field, "the profile is %s; expected a local file", Quote(rest));
  } else if (!name.empty()) {
    context.Report(kProfileLinked, field, "the profile is the file %s", Quote(rest));
  }
}

}  // namespace

RuleList ProfileRules() {
  static constexpr const Rule* kRules[] = {&kProfileRange,   &kProfileMissing, &kProfileName,
                                           &kProfileNetwork, &kProfileLinked,  &kProfileEmbedded};
  return kRules;
}

void CheckProfile(const dib::BitmapInfo& info, Context& context) {
  if (info.profile_data < info.header_size) {
    context.Report(kProfileMissing, info.profile_data,
                   "ProfileData is %d; expected %d or more, past the header", info.profile_data,
                   info.header_size);
  } else if (info.profile_data >= info.from_header.size()) {
    context.Report(kProfileRange, info.profile_data,
                   "ProfileData is %d; expected less than %d, where the record ends",
                   info.profile_data, info.from_header.size());
  } else if (info.color_space == common::LogicalColorSpace::kProfileEmbedded) {
    CheckEmbeddedProfile(info, context);
  } else {
    CheckLinkedProfile(info, context);
  }
}

}  // namespace emflint::dib_rules
