#include "rules/emf/color.h"

#include "rules/emf/framing.h"
#include "rules/opaque.h"
#include "validator/format/field/text.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kPaletteVersion{"emf.palette.version", Grade::kMust, "MS-EMF 2.2.17",
                               "A palette's Version is not 0x0300",
                               "It is the only version. A player may refuse the palette, so that "
                               "colours which refer to it come from the default one."};

constexpr Rule kPaletteEmpty{"emf.palette.empty", Grade::kMust, "MS-EMF 2.3.7.6",
                             "A palette has no entries",
                             "Players have to refuse the record, so colours that refer to it come "
                             "from the default palette."};

constexpr Rule kPaletteResize{
    "emf.palette.resize", Grade::kMust, "MS-EMF 2.3.8.4",
    "A palette is resized to 0 or to more than 1024 entries",
    "Windows records the call without checking it, and ignores the record when playing."};

constexpr Rule kPaletteEntryFlags{
    "emf.palette.entry-flags", Grade::kMustHabit, "MS-EMF 2.2.18",
    "A palette entry's reserved byte is used",
    "Windows keeps the PC_NOCOLLAPSE, PC_EXPLICIT and PC_RESERVED flags of a program's palette in "
    "it. They matter only on displays with a hardware palette."};

constexpr Rule kAdjustmentSize{"emf.color-adjustment.size", Grade::kMust, "MS-EMF 2.2.2",
                               "A colour adjustment's Size is not 24",
                               "The object has that one size. A player may ignore the adjustment."};

constexpr Rule kAdjustmentFlags{"emf.color-adjustment.flags", Grade::kMust, "MS-EMF 2.2.2",
                                "A colour adjustment has undefined flags",
                                "The only two ask for a negative and for a logarithmic filter."};

constexpr Rule kAdjustmentIlluminant{
    "emf.color-adjustment.enum", Grade::kMust, "MS-EMF 2.1.19",
    "A colour adjustment's illuminant is not defined",
    "There are nine standard light sources. A player may ignore an adjustment with any other."};

constexpr Rule kAdjustmentRange{
    "emf.color-adjustment.range", Grade::kShould, "MS-EMF 2.2.2",
    "A colour adjustment is out of range",
    "Windows records such values but ignores the adjustment when playing."};

constexpr Rule kColorSpaceValue{"emf.color-space.value", Grade::kMust, "MS-WMF 2.2.2.11",
                                "A colour space's Signature or Version is wrong",
                                "They have to be 0x50534F43 and 0x400. A player may refuse the "
                                "colour space, and go on in sRGB."};

constexpr Rule kColorSpaceEnum{"emf.color-space.enum", Grade::kMust, "MS-EMF 2.3",
                               "A colour space's type, intent or action is not defined",
                               "Each has to be in its enumeration. A player may refuse the record, "
                               "and go on with the colour management it had."};

constexpr Rule kColorSpaceFlags{"emf.color-space.flags", Grade::kMust, "MS-EMF 2.3.7.3",
                                "A colour space has undefined flags",
                                "The only flag says that the record holds the profile's data."};

constexpr Rule kColorSpaceSize{"emf.color-space.size", Grade::kMust, "MS-WMF 2.2.2.11",
                               "A colour space's Size is not its size",
                               "It is 328 bytes with an 8-bit file name and 588 with a UTF-16 one. "
                               "A player may refuse any other."};

constexpr Rule kColorSpaceGamma{
    "emf.color-space.gamma", Grade::kMust, "MS-WMF 2.2.2.11",
    "A calibrated colour space's gamma is not in 8.8 form",
    "The value lies in the middle two bytes, and the outer two are 0. Programs that store 16.16 "
    "fixed point leave a fraction in the low byte, which players drop."};

constexpr Rule kColorSpaceName{
    "emf.color-space.name", Grade::kHazard, "MS-EMF 2.3", "A profile's name has no terminator",
    "The name is opened as a C string, so the reader runs past it and overflows a path buffer."};

constexpr Rule kColorSpaceNameSize{"emf.color-space.name-size", Grade::kMust, "MS-EMF 2.3.11",
                                   "A UTF-16 profile name's size is odd",
                                   "Readers differ on where the profile's data then starts."};

constexpr Rule kColorSpaceNetworkPath{
    "emf.color-space.network-path", Grade::kHazard, "MS-EMF 2.3",
    "A profile's name is a network path",
    "Showing the picture can make Windows connect to that host, hand it the user's credentials, "
    "and parse whatever it sends back."};

constexpr Rule kColorSpaceEmbedded{
    "emf.color-space.embedded", Grade::kMust, "MS-EMF 2.3",
    "A profile is said to be embedded but has no data",
    "The player finds neither data nor a file to use, and goes on without the profile."};

constexpr Rule kColorSpaceProfile{
    "emf.color-space.profile", Grade::kOpaque, "MS-EMF 2.3", "A record carries a colour profile",
    "The system's colour management parses it; emflint neither checks nor applies it."};

constexpr Rule kColorSpaceDelete{
    "emf.color-space.delete-record", Grade::kShould, "MS-EMF 2.3.8.2",
    "A colour space is deleted with EMR_DELETECOLORSPACE",
    "Windows writes EMR_DELETEOBJECT for it, and some readers know only that."};

constexpr Rule kColorSpaceIcmOff{"emf.color-space.management-off", Grade::kShould,
                                 "MS-EMF 2.3.11.1",
                                 "Colour proofing is used while colour management is off",
                                 "Enabling or deleting the proofing transform has no effect until "
                                 "EMR_SETICMMODE turns management on."};

template <typename Char>
void CheckProfileName(const Array<Char>& name, Context& context) {
  if (name.empty()) return;
  if (!HasNul(name)) {
    context.Report(kColorSpaceName, name,
                   "none of the name's %d characters is NUL; expected the last to be", name.size());
  }
  if (IsNetworkPath(ToUtf8(UpToNul(name)))) {
    context.Report(kColorSpaceNetworkPath, name, "the profile is %s; expected a local file name",
                   Quote(name));
  }
}

template <typename Char>
void CheckSpace(const common::LogColorSpace<Char>& space, Context& context) {
  const uint32_t size = space.has_filename ? space.kSize : space.kSizeWithoutFilename;
  if (space.size != size) {
    context.Report(space.size > context.record_bytes().size() ? kRecordCount : kColorSpaceSize,
                   space.size, "Size is %d; expected %d", space.size, size);
  }
  CheckProfileName(space.filename, context);
  if (space.type != common::LogicalColorSpace::kCalibratedRgb || space.filename[0] != 0) return;
  const common::Calibration& calibration = space.calibration;
  for (const uint32_t* gamma :
       {&calibration.gamma_red, &calibration.gamma_green, &calibration.gamma_blue}) {
    if ((*gamma & 0xFF0000FF) != 0)
      context.Report(kColorSpaceGamma, *gamma,
                     "the gamma is 0x%08X; expected 0 in its first and last byte", *gamma);
  }
}

template <typename Char>
void CheckProfile(const emf::NamedProfile<Char>& profile, Context& context) {
  if (profile.name_size % sizeof(Char) != 0) {
    context.Report(kColorSpaceNameSize, profile.name_size, "cbName is %d; expected an even number",
                   profile.name_size);
  }
  CheckProfileName(profile.name, context);
  ReportOpaque(kColorSpaceProfile, profile.data, "a colour profile", context);
}

void CheckEmbedded(bool embedded, const uint32_t& size, Context& context) {
  if (embedded && size == 0)
    context.Report(kColorSpaceEmbedded, size,
                   "cbData is 0; expected data, as dwFlags says that the profile is embedded");
}

}  // namespace

RuleList ColorRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPaletteVersion,     &kPaletteEmpty,      &kPaletteResize,        &kPaletteEntryFlags,
      &kAdjustmentSize,     &kAdjustmentFlags,   &kAdjustmentIlluminant, &kAdjustmentRange,
      &kColorSpaceValue,    &kColorSpaceEnum,    &kColorSpaceFlags,      &kColorSpaceSize,
      &kColorSpaceGamma,    &kColorSpaceName,    &kColorSpaceNameSize,   &kColorSpaceNetworkPath,
      &kColorSpaceEmbedded, &kColorSpaceProfile, &kColorSpaceDelete,     &kColorSpaceIcmOff};
  return kRules;
}

void ColorRules::CheckEntries(const Array<common::PaletteEntry>& entries, Context& context) {
  for (size_t i = 0; i < entries.size(); ++i) {
    if (entries[i].flags == 0) continue;
    return context.Report(kPaletteEntryFlags, ElementOf(entries, i),
                          "the fourth byte of entry %d is 0x%02X; expected 0", i, entries[i].flags);
  }
}

void ColorRules::Check(const emf::CreateColorSpace& record, Context& context) {
  CheckSpace(record.space, context);
}

void ColorRules::Check(const emf::CreateColorSpaceW& record, Context& context) {
  CheckSpace(record.space, context);
  CheckEmbedded(record.has_profile == 1, record.profile_size, context);
  ReportOpaque(kColorSpaceProfile, record.profile, "a colour profile", context);
}

void ColorRules::Check(const emf::DeleteColorSpace& /*record*/, Context& context) {
  context.ReportRecord(kColorSpaceDelete,
                       "the record is EMR_DELETECOLORSPACE; expected EMR_DELETEOBJECT instead");
}

void ColorRules::Check(const emf::SetIcmProfileA& record, Context& context) {
  CheckProfile(record.profile, context);
}

void ColorRules::Check(const emf::SetIcmProfileW& record, Context& context) {
  CheckProfile(record.profile, context);
}

void ColorRules::Check(const emf::ColorMatchToTargetW& record, Context& context) {
  CheckProfile(record.profile, context);
  CheckEmbedded(record.embedded == emf::ColorMatchProfile::kEmbedded, record.profile.data_size,
                context);
  if (!management_->on && (record.action == emf::ColorMatchAction::kEnable ||
                           record.action == emf::ColorMatchAction::kDeleteTransform)) {
    context.Report(kColorSpaceIcmOff, record.action,
                   "dwAction is %d while colour management is off; expected ICM_ON first",
                   static_cast<uint32_t>(record.action));
  }
}

void ColorRules::Check(const emf::SetIcmMode& record, Context& /*context*/) {
  if (record.mode != emf::IcmMode::kQuery) management_->on = record.mode == emf::IcmMode::kOn;
}

}  // namespace emflint::emf_rules
