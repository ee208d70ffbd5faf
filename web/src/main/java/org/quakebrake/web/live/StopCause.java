package org.quakebrake.web.live;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.StopReason;

/**
 * Why a segment stands: all its holds for one earthquake, or one hold that belongs to none.
 *
 * @param holds oldest first
 */
public record StopCause(List<Hold> holds) {
  /** What was measured comes before what was predicted. */
  private static final List<StopReason> WORST_FIRST =
      List.of(
          StopReason.MEASURED_SHAKING,
          StopReason.INSPECTION_DUE,
          StopReason.NEARBY_SHAKING,
          StopReason.P_WAVE_SHAKING,
          StopReason.EXTERNAL_WARNING,
          StopReason.P_WAVE_ESTIMATE,
          StopReason.DISPATCHER);

  private static final Comparator<StopReason> GRAVITY = Comparator.comparing(WORST_FIRST::indexOf);

  /** The worst first. */
  static List<StopCause> of(List<Hold> holds) {
    return holds.stream()
        .sorted(Comparator.comparing(Hold::began))
        .collect(
            Collectors.groupingBy(
                hold -> Objects.requireNonNullElse(hold.alert(), hold.id()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(StopCause::new)
        .sorted(Comparator.comparing(StopCause::reason, GRAVITY))
        .toList();
  }

  /** The worst that is known by now, whatever the stop was first ordered for. */
  public StopReason reason() {
    return holds.stream()
        .map(
            hold ->
                hold.measured() != null && hold.measured().atLimit()
                    ? StopReason.MEASURED_SHAKING
                    : hold.reason())
        .min(GRAVITY)
        .orElseThrow();
  }

  public Instant began() {
    return holds.get(0).began();
  }

  /** The strongest shaking that any of the holds measured. */
  public @Nullable Measured measured() {
    return holds.stream()
        .map(Hold::measured)
        .filter(Objects::nonNull)
        .max(Comparator.comparingDouble(Measured::peakGal))
        .orElse(null);
  }

  /** What was found, in the order of its finding. */
  public List<Evidence> evidence() {
    return holds.stream().map(Hold::evidence).distinct().toList();
  }
}
