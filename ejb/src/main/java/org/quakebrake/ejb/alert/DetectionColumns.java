package org.quakebrake.ejb.alert;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Detection;
import org.quakebrake.formats.input.Json;

/**
 * A detection, in an alert's picks and in a trigger.
 *
 * @param onsetNanos what a timestamp cannot hold of the onset, which identifies its trigger
 * @param noiseTests a JSON array
 */
@Embeddable
public record DetectionColumns(
    @Column(name = "station_id") String station,
    Instant reported,
    Instant onset,
    @Column(name = "onset_nanos") int onsetNanos,
    @Enumerated(EnumType.STRING) Detection.Verdict verdict,
    @Embedded @Nullable StationEstimateColumns alone,
    @Column(name = "predicted_gal") double predictedGal,
    @Column(name = "s_arrival") @Nullable Instant sArrival,
    @Column(name = "noise_tests") String noiseTests) {
  public static DetectionColumns of(Detection detection) {
    Instant onset = detection.onset().truncatedTo(ChronoUnit.MICROS);
    return new DetectionColumns(
        detection.station(),
        detection.at(),
        onset,
        (int) ChronoUnit.NANOS.between(onset, detection.onset()),
        detection.verdict(),
        detection.estimate() == null ? null : StationEstimateColumns.of(detection.estimate()),
        detection.predictedGal(),
        detection.sArrival(),
        Json.write(detection.tests()));
  }

  public Detection detection() {
    return new Detection(
        station,
        reported,
        onset.plusNanos(onsetNanos),
        verdict,
        alone == null ? null : alone.estimate(),
        predictedGal,
        sArrival,
        List.of(Json.read("stored noise tests", noiseTests, Detection.NoiseTest[].class)));
  }
}
