package org.quakebrake.ejb.control;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;

@Embeddable
record ReviewColumns(
    @Column(name = "release_rule") @Enumerated(EnumType.STRING) ReleaseReason rule,
    boolean lifts,
    @Embedded EvidenceColumns found) {
  static ReviewColumns of(Review review) {
    return new ReviewColumns(review.rule(), review.lifts(), EvidenceColumns.of(review.evidence()));
  }

  Review review() {
    return new Review(rule, lifts, found.evidence());
  }
}
