package org.quakebrake.analysis.evaluation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.calibration.Grades;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.analysis.calibration.Labels;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.recording.Recording;

/**
 * What really happened at one station. Times count from the record's start, and what is not known
 * is NaN, for which no comparison holds.
 *
 * @param strongS when the shaking first reached the limit
 */
public record Truth(
    Recording recording,
    Label label,
    double magnitude,
    double distanceKm,
    double backAzimuthDeg,
    double pS,
    double sS,
    double intensity,
    double peakGal,
    double strongS) {

  private static final double NEAREST_FOR_DIRECTION_KM = 20;

  /**
   * Pairs each record with its label. One that has none, or that comes a second time, is left out.
   */
  public static List<Truth> of(List<Recording> recordings, Map<String, Reference> references) {
    Map<String, Reference> unused = new HashMap<>(references);
    List<Supplier<Truth>> pairs = new ArrayList<>();
    for (Recording recording : recordings) {
      Reference reference = unused.remove(Labels.nameOf(recording.file()));
      if (reference != null) {
        pairs.add(() -> of(recording, reference));
      }
    }
    return pairs.parallelStream().map(Supplier::get).toList();
  }

  private static Truth of(Recording recording, Reference reference) {
    Label label = reference.label();
    Frame samples = recording.samples();
    Position station = recording.position();
    Position epicentre = label.epicentre();
    Instant labelStart = label.start();
    double shiftS =
        labelStart == null || !recording.dated() ? 0 : Seconds.between(samples.start(), labelStart);
    return new Truth(
        recording,
        label,
        or(label.magnitude(), Double.NaN),
        or(label.distanceKmFrom(station), Double.NaN),
        or(
            reference.backAzimuthDeg(),
            station == null || epicentre == null ? Double.NaN : station.azimuthDeg(epicentre)),
        or(label.pS(), Double.NaN) + shiftS,
        or(reference.sS(), Double.NaN) + shiftS,
        or(reference.intensity(), Double.NaN),
        ShakingMeasures.of(samples).peakGal(),
        ShakingMeasures.firstReaching(samples, Grades.STRONG_GAL)
            .map(time -> Seconds.between(samples.start(), time))
            .orElse(Double.NaN));
  }

  /** A record with no magnitude may have been scaled, so it is judged on its picks alone. */
  boolean hasSource() {
    return !Double.isNaN(magnitude);
  }

  boolean isStrong() {
    return hasSource() && !Double.isNaN(strongS);
  }

  boolean isWeak() {
    return hasSource() && peakGal < Grades.WEAK_GAL;
  }

  /** Whether it should be detected, which is not asked of a record that starts after its P wave. */
  boolean isFelt() {
    return hasSource() && peakGal >= Grades.FELT_GAL && (!label.picked() || !Double.isNaN(pS));
  }

  /** Whether it is of the kind that distance and magnitude are estimated for. */
  boolean isLocal() {
    return isFelt() && magnitude >= Grades.LOCAL_MAGNITUDE && distanceKm <= Grades.LOCAL_KM;
  }

  boolean hasDirection() {
    return isLocal() && distanceKm >= NEAREST_FOR_DIRECTION_KM && !Double.isNaN(backAzimuthDeg);
  }

  /** How far a direction is from the true one; a missing one is as wrong as can be. */
  double directionErrorDeg(@Nullable Double estimateDeg) {
    return estimateDeg == null
        ? 180
        : Math.abs(Math.IEEEremainder(estimateDeg - backAzimuthDeg, 360));
  }

  private static double or(@Nullable Double value, double otherwise) {
    return value == null ? otherwise : value;
  }
}
