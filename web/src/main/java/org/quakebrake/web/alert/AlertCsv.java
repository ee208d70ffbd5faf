package org.quakebrake.web.alert;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.formats.input.CsvWriter;

/** The list of alerts as CSV, with the API's names and times. */
final class AlertCsv {
  private final CsvWriter csv =
      new CsvWriter(
          "id",
          "opened",
          "state",
          "magnitude",
          "latitude",
          "longitude",
          "depth_km",
          "stations",
          "segments_held",
          "segments",
          "reasons",
          "minutes_stopped",
          "held_magnitude");
  private final UnaryOperator<String> segmentName;

  AlertCsv(UnaryOperator<String> segmentName) {
    this.segmentName = segmentName;
  }

  void add(AlertSummary summary) {
    Alert alert = summary.alert();
    Optional<SourceEstimate> source = Optional.ofNullable(alert.estimate());
    csv.row(
        alert.id(),
        alert.opened(),
        alert.state().wireName(),
        rounded(source.map(SourceEstimate::magnitude), 10),
        rounded(source.map(estimate -> estimate.epicentre().latitude()), 1000),
        rounded(source.map(estimate -> estimate.epicentre().longitude()), 1000),
        rounded(source.map(SourceEstimate::depthKm), 1),
        source.map(SourceEstimate::stations).orElse(alert.picks().size()),
        summary.segments().size(),
        summary.segments().stream().map(segmentName).collect(Collectors.joining(" | ")),
        summary.reasons().stream().map(ReleaseReason::name).collect(Collectors.joining(" | ")),
        rounded(Optional.ofNullable(summary.minutesStopped()), 10),
        rounded(Optional.ofNullable(alert.heldMagnitude()), 10));
  }

  byte[] bytes() {
    return csv.bytes();
  }

  private static @Nullable Double rounded(Optional<Double> value, double stepsPerUnit) {
    return value.map(number -> Math.round(number * stepsPerUnit) / stepsPerUnit).orElse(null);
  }
}
