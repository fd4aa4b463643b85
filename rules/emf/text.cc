#include "rules/emf/text.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kTextFlags{
    "emf.text.flags", Grade::kMust, "MS-EMF 2.1.11", "Text options have undefined bits",
    "Programs pass stray bits to ExtTextOut, and Windows records them. Players ignore them."};

constexpr Rule kTextGraphicsMode{
    "emf.text.graphics-mode", Grade::kMust, "MS-EMF 2.1.16",
    "A text record's graphics mode is not defined",
    "The mode decides whether text follows the world transform. Players treat any other value as "
    "GM_COMPATIBLE or keep the mode they had."};

constexpr Rule kTextNonFinite{"emf.text.non-finite", Grade::kMust, "MS-EMF 2.3.5",
                              "A text record's scale is NaN or infinity",
                              "In GM_COMPATIBLE the two scales give the text's proportions. "
                              "Readers that use them draw no text."};

constexpr Rule kTextAlignment{
    "emf.text.alignment", Grade::kMust, "MS-EMF 2.2.5", "A string or its advances are misaligned",
    "UTF-16 text starts on an even offset and advances on a multiple of 4. Readers that use them "
    "in place fault on processors that need alignment."};

constexpr Rule kTextNoAdvances{
    "emf.text.no-advances", Grade::kAdvice, "MS-EMF 2.2.5", "Text has no array of advances",
    "Windows always records one, which keeps the text's width when a font is substituted. Without "
    "it the layout depends on the reader's fonts, and some readers take offset 0 for the array."};

constexpr Rule kTextNoRectangle{
    "emf.text.no-rectangle", Grade::kMust, "MS-EMF 2.1.11",
    "Text is clipped or made opaque with no rectangle",
    "ETO_NO_RECT leaves out the rectangle that ETO_CLIPPED and ETO_OPAQUE need. Readers differ on "
    "which flag wins, and so on where the later fields are."};

constexpr Rule kTextReverseIndexMap{
    "emf.text.reverse-index-map", Grade::kShould, "MS-EMF 2.1.11",
    "Text has the reserved option ETO_REVERSE_INDEX_MAP",
    "It is for Windows' own use when spooling glyphs. Players ignore it."};

constexpr Rule kTextRightToLeft{
    "emf.text.right-to-left", Grade::kShould, "MS-EMF 2.1.11",
    "Right-to-left text is in a font that is neither Hebrew nor Arabic",
    "ETO_RTLREADING and TA_RTLREADING are meant for those two character sets. With another, "
    "players differ on whether they reorder the text."};

constexpr Rule kTextLegacy{
    "emf.text.legacy-record", Grade::kShould, "MS-EMF 2.3.5",
    "A record is used that EMR_EXTTEXTOUTW replaces",
    "Windows writes 8-bit text, batches of strings and justification all as EMR_EXTTEXTOUTW with "
    "advances, so many readers do not implement the other records."};

}  // namespace

RuleList TextRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kTextFlags,           &kTextGraphicsMode, &kTextNonFinite,
      &kTextAlignment,       &kTextNoAdvances,   &kTextNoRectangle,
      &kTextReverseIndexMap, &kTextRightToLeft,  &kTextLegacy};
  return kRules;
}

void TextRules::ReportLegacy(Context& context) {
  if (Finding* finding = context.Add(kTextLegacy, {})) {
    finding->message = absl::StrFormat("the record is %s; expected EMR_EXTTEXTOUTW instead",
                                       context.record_info().name);
    finding->spec = context.record_info().about.section;
  }
}

template <typename Char>
void TextRules::CheckText(const emf::EmrText<Char>& text, Context& context) {
  CheckOptions(text.options, context);
  if (text.string.empty()) return;
  if (text.string_offset % sizeof(Char) != 0) {
    context.Report(kTextAlignment, text.string_offset, "offString is %d; expected an even number",
                   text.string_offset);
  }
  if (text.advances_offset % 4 != 0) {
    context.Report(kTextAlignment, text.advances_offset, "offDx is %d; expected a multiple of 4",
                   text.advances_offset);
  }
  if (text.advances.empty()) {
    context.Report(kTextNoAdvances, text.advances_offset,
                   "offDx is 0; expected advances for the %d characters", text.length);
  }
}
template void TextRules::CheckText(const emf::EmrText<char>&, Context&);
template void TextRules::CheckText(const emf::EmrText<char16_t>&, Context&);

void TextRules::CheckOptions(const uint32_t& options, Context& context) {
  if ((options & emf::kTextNoRect) != 0 &&
      (options & (emf::kTextOpaque | emf::kTextClipped)) != 0) {
    context.Report(
        kTextNoRectangle, options,
        "the options are 0x%X; expected neither ETO_OPAQUE nor ETO_CLIPPED with ETO_NO_RECT",
        options);
  }
  if ((options & emf::kTextReverseIndexMap) != 0) {
    context.Report(kTextReverseIndexMap, options,
                   "the options are 0x%X; expected ETO_REVERSE_INDEX_MAP (0x10000) to be clear",
                   options);
  }
  using enum common::CharacterSet;
  const common::CharacterSet char_set = state_->char_set;
  if ((state_->right_to_left || (options & emf::kTextRightToLeft) != 0) && char_set != kHebrew &&
      char_set != kArabic && char_set != kDefault) {
    context.Report(kTextRightToLeft, options,
                   "the font's CharSet is %d; expected HEBREW_CHARSET (177) or ARABIC_CHARSET "
                   "(178) for right-to-left text",
                   static_cast<int>(char_set));
  }
}

void TextRules::Check(const emf::ExtCreateFontIndirectW& record, Context& /*context*/) {
  if (record.index > UINT16_MAX) return;
  if (record.index >= fonts_.size()) fonts_.resize(record.index + 1);
  fonts_[record.index] = {true, record.font.traits.char_set};
}

void TextRules::Check(const emf::SelectObject& record, Context& /*context*/) {
  if (record.index < fonts_.size() && fonts_[record.index].exists) {
    state_->char_set = fonts_[record.index].char_set;
  } else if (record.index == emf::kOemFixedFont) {
    state_->char_set = common::CharacterSet::kOem;
  } else if (record.index == emf::kAnsiFixedFont || record.index == emf::kAnsiVariableFont) {
    state_->char_set = common::CharacterSet::kAnsi;
  } else if (record.index >= emf::kSystemFont && record.index <= emf::kDefaultGuiFont &&
             record.index != emf::kDefaultPalette) {
    state_->char_set = common::CharacterSet::kDefault;
  }
}

void TextRules::Check(const emf::DeleteObject& record, Context& /*context*/) {
  if (record.index < fonts_.size()) fonts_[record.index] = {};
}

}  // namespace emflint::emf_rules
