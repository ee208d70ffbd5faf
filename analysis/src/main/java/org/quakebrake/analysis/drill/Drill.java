package org.quakebrake.analysis.drill;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;

/**
 * One drill, on or over.
 *
 * @param scenario its earthquake's size and place, as {@code M,LAT,LON,DEPTH}
 * @param alert the stored alert whose waveforms it plays, if it is not made up
 * @param origin when its earthquake begins
 * @param played when its earthquake and faults are over; it stays on until it is ended
 * @param timetableOffsetS how far the timetable runs ahead of the clock
 * @param endedBy missing where a restart or its time limit ended it
 */
public record Drill(
    String id,
    String instructor,
    String scenario,
    @Nullable String alert,
    List<DrillFault> faults,
    boolean ownTrainControl,
    long timetableOffsetS,
    Instant started,
    Instant origin,
    Instant played,
    @Nullable Instant ended,
    @Nullable String endedBy) {

  public Duration timetableOffset() {
    return Duration.ofSeconds(timetableOffsetS);
  }

  /** Whether train control's acknowledgements are lost at this time. */
  public boolean losesAcknowledgementsAt(Instant time) {
    return faults.stream()
        .filter(fault -> fault.kind() == DrillFault.Kind.NO_ACKNOWLEDGEMENT)
        .map(fault -> Seconds.between(origin, time) - fault.atS())
        .anyMatch(sinceS -> sinceS >= 0 && sinceS < DrillFault.UNACKNOWLEDGED_S);
  }
}
