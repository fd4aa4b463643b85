// The records that change the mapping, the clip and the modes.
#include "validator/playback/gdi/convert.h"
#include "validator/playback/wmf/player.h"

namespace emflint::wmf {

void Player::Play(const SaveDc& /*record*/) { dc_.Save(); }

void Player::Play(const RestoreDc& record) { dc_.Restore(record.level); }

void Player::Play(const MoveTo& record) { dc_.MoveTo(gdi::PointOf(record.point)); }

void Player::Play(const ExcludeClipRect& record) { dc_.ExcludeClip(RectOf(record.box)); }

void Player::Play(const IntersectClipRect& record) { dc_.IntersectClip(RectOf(record.box)); }

void Player::Play(const OffsetClipRgn& record) { dc_.OffsetClip(gdi::PointOf(record.offset)); }

void Player::Play(const SetMapMode& record) {
  dc_.ChangeMapping([&](gdi::Mapping& m) { m.SetMode(static_cast<gdi::MapMode>(record.mode)); });
}

void Player::Play(const SetWindowOrg& record) {
  dc_.ChangeMapping([&](gdi::Mapping& m) { m.SetWindowOrigin(gdi::PointOf(record.point)); });
}

void Player::Play(const SetWindowExt& record) {
  dc_.ChangeMapping([&](gdi::Mapping& m) { return m.SetWindowExtent(gdi::PointOf(record.point)); });
}

void Player::Play(const SetViewportOrg& record) {
  dc_.ChangeMapping([&](gdi::Mapping& m) { m.SetViewportOrigin(gdi::PointOf(record.point)); });
}

void Player::Play(const SetViewportExt& record) {
  dc_.ChangeMapping(
      [&](gdi::Mapping& m) { return m.SetViewportExtent(gdi::PointOf(record.point)); });
}

void Player::Play(const OffsetWindowOrg& record) {
  dc_.ChangeMapping(
      [&](gdi::Mapping& m) { m.SetWindowOrigin(m.window_origin() + gdi::PointOf(record.offset)); });
}

void Player::Play(const OffsetViewportOrg& record) {
  dc_.ChangeMapping([&](gdi::Mapping& m) {
    m.SetViewportOrigin(m.viewport_origin() + gdi::PointOf(record.offset));
  });
}

void Player::Play(const ScaleWindowExt& record) {
  dc_.ChangeMapping([&](gdi::Mapping& m) {
    return m.ScaleWindowExtent(gdi::PointOf(record.numerator), gdi::PointOf(record.denominator));
  });
}

void Player::Play(const ScaleViewportExt& record) {
  dc_.ChangeMapping([&](gdi::Mapping& m) {
    return m.ScaleViewportExtent(gdi::PointOf(record.numerator), gdi::PointOf(record.denominator));
  });
}

void Player::Play(const SetLayout& record) { dc_.SetLayout(record.layout); }

void Player::Play(const SetBkColor& record) {
  dc_.attributes().background_color = gdi::ColorOf(record.color);
}

void Player::Play(const SetTextColor& record) {
  dc_.attributes().text_color = gdi::ColorOf(record.color);
}

void Player::Play(const SetBkMode& record) {
  dc_.attributes().SetBackgroundMode(static_cast<uint32_t>(record.mode));
}

void Player::Play(const SetPolyFillMode& record) {
  dc_.attributes().SetFillMode(static_cast<uint32_t>(record.mode));
}

void Player::Play(const SetRop2& record) {
  dc_.attributes().SetRop2(static_cast<uint32_t>(record.mode));
}

void Player::Play(const SetStretchBltMode& record) {
  dc_.attributes().SetStretchMode(static_cast<uint32_t>(record.mode));
}

void Player::Play(const SetTextAlign& record) {
  dc_.attributes().text_align = record.alignment.bits;
}

void Player::Play(const SetTextCharExtra& record) {
  dc_.attributes().character_extra = record.extra;
}

void Player::Play(const SetTextJustification& record) {
  dc_.attributes().break_count = record.break_count;
  dc_.attributes().break_extra = record.break_extra;
}

}  // namespace emflint::wmf
