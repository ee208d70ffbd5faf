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

/** How a hold ended. What it says of an inspection is an {@link InspectionRow}. */
@Embeddable
record LiftColumns(
    Instant lifted,
    @Column(name = "lift_reason") @Enumerated(EnumType.STRING) ReleaseReason reason,
    @Embedded
        @AttributeOverride(name = "finding", column = @Column(name = "lift_finding"))
        @AttributeOverride(name = "facts", column = @Column(name = "lift_facts"))
        EvidenceColumns found,
    @Column(name = "lifted_by") @Nullable String dispatcher) {
  static LiftColumns of(Lift lift) {
    return new LiftColumns(
        lift.at(), lift.reason(), EvidenceColumns.of(lift.evidence()), lift.by());
  }

  Lift lift(@Nullable InspectionRow inspection) {
    return new Lift(
        lifted,
        reason,
        found.evidence(),
        dispatcher,
        inspection == null ? null : inspection.report(),
        inspection != null && inspection.isOwed());
  }
}
