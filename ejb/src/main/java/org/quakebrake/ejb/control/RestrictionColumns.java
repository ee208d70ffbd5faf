package org.quakebrake.ejb.control;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.ejb.storage.StorableText;

@Embeddable
record RestrictionColumns(
    @Column(name = "restriction_id") String restriction,
    @Column(name = "km_from") double kmFrom,
    @Column(name = "km_to") double kmTo,
    @Column(name = "limit_km_h") int limitKmH,
    @Enumerated(EnumType.STRING) SpeedRestriction.Origin origin,
    @Column(name = "set_by") String setBy,
    String note,
    Instant since) {
  static RestrictionColumns of(SpeedRestriction one) {
    return new RestrictionColumns(
        one.id(),
        one.kmFrom(),
        one.kmTo(),
        one.limitKmH(),
        one.origin(),
        one.by(),
        StorableText.of(one.note()),
        one.since());
  }

  SpeedRestriction on(String segment) {
    return new SpeedRestriction(
        restriction, segment, kmFrom, kmTo, limitKmH, origin, setBy, note, since);
  }
}
