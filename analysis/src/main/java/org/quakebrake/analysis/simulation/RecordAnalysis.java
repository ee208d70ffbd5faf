package org.quakebrake.analysis.simulation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.signal.JmaIntensity;
import org.quakebrake.core.station.Detection;

/**
 * What the engine made of one record. Times ending in {@code S} count in seconds from {@code
 * start}.
 */
public record RecordAnalysis(
    String file,
    String station,
    Instant start,
    double peakGal,
    double intensity,
    double siKine,
    List<Trigger> detections,
    List<Decision> orders) {

  public double publishedIntensity() {
    return JmaIntensity.published(intensity);
  }

  /** One trigger, with its estimates in time order. */
  public record Trigger(
      @JsonProperty("p_s") double pS,
      @JsonProperty("s_s") @Nullable Double sS,
      Detection.Verdict verdict,
      List<Estimate> estimates) {}

  /** The source as seen from the station. */
  public record Estimate(
      @JsonProperty("at_s") double atS,
      double distanceKm,
      double magnitude,
      @Nullable Double backAzimuthDeg) {}

  /** An order for the station's segment, and the sentence that explains it. */
  public record Decision(
      @JsonProperty("at_s") double atS, Order.Kind kind, String reason, String explanation) {}
}
