package org.quakebrake.core.source;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;

/** Fits the shaking model's coefficients to the peaks of records whose hypocentres are known. */
public final class ShakingFit {
  /** One record's peak alarm acceleration. */
  public record Peak(
      String event, double magnitude, double distanceKm, double depthKm, double gal) {}

  /** The change of each coefficient that costs as much as one record that is wrong tenfold. */
  private static final double[] LEEWAY = {10, 1, 0.01, 0.005};

  private ShakingFit() {}

  /**
   * The coefficients by their settings' keys. They are drawn towards the present ones, so that a
   * few records, or records of one depth, change only what they can tell.
   */
  public static Map<String, String> fit(List<Peak> peaks, Settings settings) {
    ShakingModel model = new ShakingModel(settings);
    Map<String, Long> sizes =
        peaks.stream().collect(Collectors.groupingBy(Peak::event, Collectors.counting()));
    RealMatrix normal =
        MatrixUtils.createRealDiagonalMatrix(
            Arrays.stream(LEEWAY).map(leeway -> 1 / (leeway * leeway)).toArray());
    RealVector right = new ArrayRealVector(LEEWAY.length);
    for (Peak peak : peaks) {
      if (peak.gal() > 0) {
        double weight = 1 / Math.sqrt(sizes.getOrDefault(peak.event(), 1L).doubleValue());
        RealVector terms =
            new ArrayRealVector(
                ShakingModel.terms(peak.magnitude(), peak.depthKm(), peak.distanceKm()));
        double residual =
            Math.log10(
                peak.gal() / model.peakGal(peak.magnitude(), peak.depthKm(), peak.distanceKm()));
        normal = normal.add(terms.outerProduct(terms).scalarMultiply(weight));
        right = right.add(terms.mapMultiply(weight * residual));
      }
    }
    RealVector change = new LUDecomposition(normal).getSolver().solve(right);
    Map<String, String> fitted = new TreeMap<>();
    for (int i = 0; i < LEEWAY.length; i++) {
      Setting<Double> setting = ShakingModel.COEFFICIENTS.get(i);
      String text = String.format(Locale.ROOT, "%.5f", settings.get(setting) + change.getEntry(i));
      fitted.put(
          setting.key(), setting.parser().apply(text).isPresent() ? text : settings.text(setting));
    }
    return fitted;
  }
}
