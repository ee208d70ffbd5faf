package org.quakebrake.ejb.control;

import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.ejb.storage.StorableText;

/** How a hold ended. */
@Embeddable
record LiftColumns(
    Instant lifted,
    @Column(name = "lift_reason") @Enumerated(EnumType.STRING) ReleaseReason reason,
    @Embedded
        @AttributeOverride(name = "finding", column = @Column(name = "lift_finding"))
        @AttributeOverride(name = "facts", column = @Column(name = "lift_facts"))
        EvidenceColumns found,
    @Column(name = "lifted_by") @Nullable String dispatcher,
    @Column(name = "lift_inspection") @Nullable String inspection,
    @Column(name = "inspection_owed") @Nullable Boolean owed) {
  static LiftColumns of(Lift lift) {
    return new LiftColumns(
        lift.at(),
        lift.reason(),
        EvidenceColumns.of(lift.evidence()),
        lift.by(),
        lift.inspection() == null ? null : StorableText.of(lift.inspection()),
        lift.inspectionOwed());
  }

  Lift lift() {
    return new Lift(
        lifted, reason, found.evidence(), dispatcher, inspection, Boolean.TRUE.equals(owed));
  }
}
