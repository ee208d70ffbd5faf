package org.quakebrake.core.shaking;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Measured;

/**
 * The worst shaking that one stretch has seen or will see: medians, and bounds at 5% and 95%.
 *
 * @param inspection what the upper bounds call for in the railway's table, once that was asked
 */
public record StretchShaking(
    String segment,
    String line,
    double kmFrom,
    double kmTo,
    double latitude,
    double longitude,
    double peakGal,
    double peakGalLow,
    double peakGalHigh,
    double siKine,
    double siKineHigh,
    double intensity,
    double intensityHigh,
    Measured.@Nullable Inspection inspection) {

  /** A stretch that no earthquake has shaken. */
  public static StretchShaking atRest(Stretch stretch) {
    return new StretchShaking(
        stretch.segment().id(),
        stretch.segment().line(),
        stretch.kmFrom(),
        stretch.kmTo(),
        rounded(stretch.centre().latitude(), 5),
        rounded(stretch.centre().longitude(), 5),
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        null);
  }

  /** Of two earthquakes' estimates for the same stretch, the worse in each figure. */
  public StretchShaking worse(StretchShaking other) {
    Measured.Inspection theirs = other.inspection;
    return new StretchShaking(
        segment,
        line,
        kmFrom,
        kmTo,
        latitude,
        longitude,
        Math.max(peakGal, other.peakGal),
        Math.max(peakGalLow, other.peakGalLow),
        Math.max(peakGalHigh, other.peakGalHigh),
        Math.max(siKine, other.siKine),
        Math.max(siKineHigh, other.siKineHigh),
        Math.max(intensity, other.intensity),
        Math.max(intensityHigh, other.intensityHigh),
        inspection == null || (theirs != null && theirs.compareTo(inspection) > 0)
            ? theirs
            : inspection);
  }

  /** The same figures, with the inspection that they call for. */
  public StretchShaking calling(Measured.Inspection due) {
    return new StretchShaking(
        segment,
        line,
        kmFrom,
        kmTo,
        latitude,
        longitude,
        peakGal,
        peakGalLow,
        peakGalHigh,
        siKine,
        siKineHigh,
        intensity,
        intensityHigh,
        due);
  }

  static double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }
}
