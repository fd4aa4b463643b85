// The header, EMR_EOF, comments and escapes.
#include "tests/rules/cases.h"
#include "tests/support/files.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

File Plain() { return Emf(SaveDc{}); }
File PlainWith(std::string_view header_field, double value) {
  return Poke(Plain(), "EMR_HEADER", header_field, value);
}

File WithHeader(void (*change)(Header&)) {
  Header header = HeaderFor(64, 64);
  change(header);
  return EmfWith(header, SaveDc{});
}

File WithTwoPaletteEntries(uint32_t claimed) {
  const File file = Writer(HeaderFor(64, 64))
                        .Add(SaveDc{})
                        .Finish({.palette = Items<common::PaletteEntry>({{}, {}})});
  return Poke(file, "EMR_HEADER", "nPalEntries", claimed);
}

RULE_CASE("emf.header.missing", PokeAt(Plain(), 0, 70), Plain());
RULE_CASE("emf.header.repeated", Emf(HeaderFor(64, 64)), Plain());
RULE_CASE("emf.header.bytes", PlainWith("Bytes", 132), PlainWith("Bytes", 136));
RULE_CASE("emf.header.bytes", Join({Plain(), {0, 0, 0, 0}}), Plain());
RULE_CASE("emf.header.bytes-past-end", PlainWith("Bytes", 137), PlainWith("Bytes", 135));
RULE_CASE("emf.header.records", PlainWith("Records", 2), PlainWith("Records", 3));
RULE_CASE("emf.header.no-records", Emf(), Plain());
RULE_CASE("emf.header.handles", PlainWith("Handles", 0), PlainWith("Handles", 1));
RULE_CASE("emf.header.handles", Emf(CreatePen{.index = 16}), Emf(CreatePen{.index = 15}));
RULE_CASE("emf.header.device", PlainWith("Millimeters.cy", 0), PlainWith("Millimeters.cy", 1));
RULE_CASE("emf.header.device", PlainWith("Device.cx", -1), PlainWith("Device.cx", 1));
RULE_CASE("emf.header.frame", PlainWith("Frame.Right", -1), PlainWith("Frame.Left", -1));
RULE_CASE("emf.header.description", WithHeader([](Header& h) { h.description = Text(u"ab"); }),
          WithHeader([](Header& h) { h.description = Terminated(u"a"); }));
RULE_CASE("emf.header.pixel-format", PlainWith("cbPixelFormat", 40),
          WithHeader([](Header& h) { h.has_pixel_format = true; }));
RULE_CASE("emf.header.pixel-format", PlainWith("offPixelFormat", 108), Plain());
RULE_CASE("emf.header.extension", WithHeader([](Header& h) { h.kind = Header::Kind::kExtension1; }),
          Plain());
RULE_CASE("emf.header.palette", WithTwoPaletteEntries(1), WithTwoPaletteEntries(2));
RULE_CASE("emf.header.palette-past-end", WithTwoPaletteEntries(3), WithTwoPaletteEntries(2));
RULE_CASE("emf.header.opengl", Emf(GlsRecord{}),
          Poke(Emf(GlsRecord{}), "EMR_HEADER", "bOpenGL", 1));
RULE_CASE("emf.header.opengl", PlainWith("bOpenGL", 1), Plain());
RULE_CASE("emf.eof.size-last", Poke(Plain(), "EMR_EOF", "SizeLast", 136), WithTwoPaletteEntries(2));
// The palette may not reach into SizeLast.
RULE_CASE("emf.record.count", Poke(WithTwoPaletteEntries(2), "EMR_EOF", "nPalEntries", 3),
          WithTwoPaletteEntries(2));

File Group(Array<char16_t> description) {
  return Emf(CommentBeginGroup{.description = description}, CommentEndGroup{});
}
File PublicComment(uint32_t kind) { return Emf(CommentPublic{.kind = PublicCommentKind{kind}}); }
File Formats(const EmrFormat& format) { return Emf(CommentMultiFormats{.formats = {format}}); }
File Eps() {
  return Formats({.signature = FormatSignature::kEps, .eps = {.postscript = Items(File(8, '%'))}});
}
File Pdf() {
  return Formats({.signature = FormatSignature{0x50444620}, .data = Items(File(8, '%'))});
}
File WithFormatField(File file, std::string_view field, double value) {
  return Poke(std::move(file), "EMR_COMMENT_MULTIFORMATS", "aFormats[0]." + std::string(field),
              value);
}

RULE_CASE("emf.comment.private", Emf(Comment{.data = Items<uint8_t>({1})}), Emf(Comment{}));
RULE_CASE("emf.comment.identifier", Emf(Comment{.data = Items<uint8_t>({0, 0, 0, 0})}),
          Emf(Comment{.data = Items<uint8_t>({0, 0, 0, 1})}));
RULE_CASE("emf.comment.data-size",
          Poke(Group(Terminated(u"ab")), "EMR_COMMENT_BEGINGROUP", "DataSize", 36),
          Group(Terminated(u"ab")));
RULE_CASE("emf.comment.data-size", WithFormatField(Pdf(), "SizeData", 4),
          WithFormatField(Pdf(), "SizeData", 5));
RULE_CASE("emf.comment.reserved-kind", PublicComment(0x40), PublicComment(0x41));
RULE_CASE("emf.comment.reserved-kind", PublicComment(0x80), PublicComment(0x81));
RULE_CASE("emf.comment.unknown-kind", PublicComment(5), Group({}));
RULE_CASE("emf.group.unclosed", Emf(CommentBeginGroup{}, CommentBeginGroup{}, CommentEndGroup{}),
          Emf(CommentBeginGroup{}, CommentBeginGroup{}, CommentEndGroup{}, CommentEndGroup{}));
RULE_CASE("emf.group.unopened", Emf(CommentEndGroup{}, CommentBeginGroup{}), Group({}));
RULE_CASE("emf.group.description", Group(Text(u"ab")), Group(Terminated(u"a")));
RULE_CASE("emf.multiformat.alignment",
          WithFormatField(WithFormatField(Pdf(), "SizeData", 4), "offData", 46),
          WithFormatField(WithFormatField(Pdf(), "SizeData", 4), "offData", 48));
RULE_CASE("emf.multiformat.eps-size", WithFormatField(Eps(), "EpsData.SizeData", 36),
          WithFormatField(Eps(), "EpsData.SizeData", 37));
RULE_CASE("emf.multiformat.opaque", Eps(), Formats({.data = Items(Plain())}));
RULE_CASE("emf.multiformat.opaque", Pdf(), Formats({.data = Items(Plain())}));
RULE_CASE("emf.record.overlap", WithFormatField(Pdf(), "offData", 40), Pdf());
// A nested metafile is held to the same rules.
RULE_CASE("emf.group.unclosed", Formats({.data = Items(Emf(CommentBeginGroup{}))}),
          Formats({.data = Items(Group({}))}));
RULE_CASE("safety.input.not-metafile", Formats({.data = Items(File(64, 'x'))}),
          Formats({.data = Items(Plain())}));

File WithPixelFlags(uint32_t flags) { return Emf(PixelFormat{.descriptor = {.flags = flags}}); }
File DriverName(const File& name) {
  return Emf(NamedEscape{.driver = Array<char16_t>(Items(name).bytes())});
}

RULE_CASE("emf.escape.abort-procedure", Emf(ExtEscape{.escape = common::Escape::kSetAbortProc}),
          Emf(ExtEscape{.escape = common::Escape::kStartDoc}));
RULE_CASE("emf.escape.data", Emf(DrawEscape{.data = Items<uint8_t>({1})}), Emf(DrawEscape{}));
RULE_CASE("emf.escape.driver-size", DriverName({0, 0, 0}), DriverName({0, 0}));
RULE_CASE("emf.escape.driver-name", DriverName({'a', 0}), DriverName({'a', 0, 0, 0}));
RULE_CASE("emf.opengl.data", Emf(GlsBoundedRecord{.data = Items<uint8_t>({1})}),
          Emf(GlsBoundedRecord{}));
RULE_CASE("emf.pixel-format.double-buffer", WithPixelFlags(kPixelsDoubleBuffer | kPixelsSupportGdi),
          WithPixelFlags(kPixelsDoubleBuffer));
RULE_CASE("emf.pixel-format.gdi", WithPixelFlags(kPixelsSupportGdi),
          WithPixelFlags(kPixelsSupportOpenGl));
RULE_CASE("emf.pixel-format.gdi", WithHeader([](Header& h) {
            h.has_pixel_format = true;
            h.pixel_format.flags = kPixelsSupportGdi;
          }),
          WithHeader([](Header& h) { h.has_pixel_format = true; }));

}  // namespace
}  // namespace emflint::test
