package org.quakebrake.core.stream;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.station.ContactReport;

/**
 * A station's own contact and clock, as its program last reported them.
 *
 * @param reason why the contact was open
 * @param clockAheadS its clock less the server's, which the report's journey makes too low
 */
public record ContactStatus(
    State state,
    @Nullable String reason,
    boolean needsReset,
    double clockAheadS,
    long backlogBytes,
    Instant reported) {
  /** {@code OPEN} is a stop, and {@code UNKNOWN} means that the reports have ceased. */
  public enum State implements WireName {
    CLOSED,
    OPEN,
    UNKNOWN
  }

  static ContactStatus of(ContactReport report, Instant arrival, boolean fresh) {
    State said = report.reason() == null ? State.CLOSED : State.OPEN;
    return new ContactStatus(
        fresh ? said : State.UNKNOWN,
        report.reason(),
        report.needsReset(),
        Seconds.between(arrival, report.sent()),
        report.backlogBytes(),
        arrival);
  }
}
