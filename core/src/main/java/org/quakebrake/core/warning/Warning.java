package org.quakebrake.core.warning;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;

/**
 * One JMA telegram.
 *
 * @param event JMA's EventID, the same in every telegram about one earthquake
 * @param product the kind of telegram, such as VXSE45; each kind counts its own serial numbers
 * @param drill whether it is a training or test telegram, which never stops a train
 * @param epicentre missing in a cancellation
 * @param assumed whether the hypocentre is only assumed: it then marks where shaking was measured
 * @param intensity the highest forecast JMA intensity, as the lower bound of its class
 * @param areas the same for each forecast area that the telegram names
 */
public record Warning(
    String event,
    String product,
    int serial,
    Instant issued,
    boolean cancelled,
    boolean drill,
    @Nullable Instant origin,
    @Nullable Position epicentre,
    @Nullable Double depthKm,
    @Nullable Double magnitude,
    boolean assumed,
    @Nullable Double intensity,
    List<AreaForecast> areas) {
  /** A message that release 0.1.0 queued has no areas. */
  public Warning {
    areas = List.copyOf(Objects.requireNonNullElse(areas, List.of()));
  }
}
