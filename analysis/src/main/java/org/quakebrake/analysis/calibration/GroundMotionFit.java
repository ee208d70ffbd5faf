package org.quakebrake.analysis.calibration;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.GroundMotion;

/**
 * Fits the ground-motion model by generalised least squares. The peaks of one earthquake share an
 * error, so that a thousand of them say no more of the growth with magnitude than a few do.
 */
final class GroundMotionFit {
  /**
   * How far each coefficient is expected to lie from its present value, so that a few records, or
   * records of one depth, change only what they can tell. The last is for the level of the
   * intensity readings, whose stations stand on other ground than the records'.
   */
  private static final double[] LEEWAY = {2, 0.3, 0.003, 0.0015, 0.3, 0.1};

  /** Weak intensities go unreported, so readings count only where nearly all are reported. */
  private static final double LEAST_EXPECTED_LOG_GAL = 0.6;

  private static final double FARTHEST_KM = 450;
  private static final double DEEPEST_KM = 150;
  private static final int ROUNDS = 3;

  private GroundMotionFit() {}

  static void fit(List<RecordedPeak> peaks, Fitted fitted) {
    Settings start = fitted.settings();
    for (int round = 0; round < ROUNDS; round++) {
      Collection<List<RecordedPeak>> events = usable(peaks, new GroundMotion(fitted.settings()));
      if (events.size() < Regression.LEAST_EVENTS) {
        return;
      }
      RealVector change = change(events, start);
      for (int i = 0; i < GroundMotion.COEFFICIENTS.size(); i++) {
        Setting<Double> setting = GroundMotion.COEFFICIENTS.get(i);
        String text = String.format(Locale.ROOT, "%.5f", start.get(setting) + change.getEntry(i));
        if (setting.parser().apply(text).isPresent()) {
          fitted.putAll(Map.of(setting.key(), text));
        }
      }
    }
    ScatterFit.fit(usable(peaks, new GroundMotion(fitted.settings())), fitted);
  }

  private static Collection<List<RecordedPeak>> usable(
      List<RecordedPeak> peaks, GroundMotion motion) {
    return peaks.stream()
        .filter(peak -> Double.isFinite(peak.logGal()))
        .filter(peak -> peak.distanceKm() <= FARTHEST_KM && peak.depthKm() <= DEEPEST_KM)
        .filter(peak -> !peak.fromIntensity() || peak.predicted(motion) >= LEAST_EXPECTED_LOG_GAL)
        .collect(Collectors.groupingBy(RecordedPeak::event, TreeMap::new, Collectors.toList()))
        .values();
  }

  private static RealVector change(Collection<List<RecordedPeak>> events, Settings settings) {
    GroundMotion motion = new GroundMotion(settings);
    double between = Math.pow(settings.get(ShakingSettings.EVENT_SCATTER), 2);
    double within =
        Math.pow(settings.get(ShakingSettings.PATH_SCATTER), 2)
            + Math.pow(settings.get(ShakingSettings.SITE_SCATTER), 2);
    int size = LEEWAY.length;
    // The last column is the right-hand side.
    double[][] normal = new double[size][size + 1];
    for (List<RecordedPeak> event : events) {
      double[] sum = new double[size + 1];
      for (RecordedPeak peak : event) {
        double[] row =
            Arrays.copyOf(
                GroundMotion.terms(peak.magnitude(), peak.depthKm(), peak.distanceKm()), size + 1);
        row[size - 1] = peak.fromIntensity() ? 1 : 0;
        row[size] = peak.excess(motion);
        add(normal, row, 1 / within);
        Arrays.setAll(sum, i -> sum[i] + row[i]);
      }
      add(normal, sum, -between / (within * (within + event.size() * between)));
    }
    double[][] left = new double[size][];
    double[] right = new double[size];
    for (int i = 0; i < size; i++) {
      left[i] = Arrays.copyOf(normal[i], size);
      left[i][i] += 1 / (LEEWAY[i] * LEEWAY[i]);
      right[i] = normal[i][size];
    }
    return new LUDecomposition(MatrixUtils.createRealMatrix(left))
        .getSolver()
        .solve(new ArrayRealVector(right));
  }

  private static void add(double[][] normal, double[] row, double weight) {
    for (int i = 0; i < normal.length; i++) {
      for (int j = 0; j < row.length; j++) {
        normal[i][j] += weight * row[i] * row[j];
      }
    }
  }
}
