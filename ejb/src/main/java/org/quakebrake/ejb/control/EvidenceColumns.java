package org.quakebrake.ejb.control;

import jakarta.persistence.Embeddable;
import java.util.Collections;
import java.util.LinkedHashMap;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.formats.input.Json;

/**
 * Evidence, in a hold, a lift or a review.
 *
 * @param facts a JSON object, since each finding has facts of its own
 */
@Embeddable
record EvidenceColumns(String finding, String facts) {
  /** Names the type that the facts are read as. */
  private static final class Facts extends LinkedHashMap<String, Object> {}

  static EvidenceColumns of(Evidence evidence) {
    return new EvidenceColumns(evidence.finding(), Json.write(evidence.facts()));
  }

  Evidence evidence() {
    return new Evidence(
        finding, Collections.unmodifiableMap(Json.read("stored evidence", facts, Facts.class)));
  }
}
