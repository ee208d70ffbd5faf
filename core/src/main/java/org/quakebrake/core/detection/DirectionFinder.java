package org.quakebrake.core.detection;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.EstimateSettings.DirectionWindow;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.signal.Filter;

/**
 * Finds the line along which the first P motion moves the ground. Upward motion goes with motion
 * away from the source.
 */
final class DirectionFinder implements SampleSink {
  /** Its filters start from rest this long before the onset, free of the slow noise before. */
  static final double LEAD_S = 0.03;

  private static final double LONGEST_S = 2;

  /** Turns and crossings sooner than this after the onset are the noise's. */
  private static final double SHORTEST_S = 0.08;

  private final DirectionWindow window;
  private final double rateHz;
  private final double fixedS;
  private final Taper taper;
  private final int leadSamples;
  private final Filter up;
  private final Filter north;
  private final Filter east;
  private final @Nullable SampleSink trace;
  private int count;
  private boolean open = true;
  private boolean peaked;
  private int crossings;
  private double last;

  private double upUp;
  private double upNorth;
  private double upEast;
  private double northNorth;
  private double northEast;
  private double eastEast;

  /** {@code trace} is given the motion within the window. */
  DirectionFinder(StationSetup site, Taper taper, @Nullable SampleSink trace) {
    Settings settings = site.settings();
    this.trace = trace;
    window = settings.get(EstimateSettings.DIRECTION_WINDOW);
    rateHz = site.rateHz();
    fixedS = settings.get(EstimateSettings.DIRECTION_FIXED_S);
    this.taper = taper;
    up = Motion.forDirection(site);
    north = Motion.forDirection(site);
    east = Motion.forDirection(site);
    leadSamples = site.clock().samples(LEAD_S);
    count = -leadSamples;
  }

  @Override
  public void add(double ud, double ns, double ew) {
    if (!open) {
      return;
    }
    double u = up.next(ud);
    double n = north.next(ns);
    double e = east.next(ew);
    if (++count > 0 && inWindow(u)) {
      double weight =
          window == DirectionWindow.TAPERED
              ? taper.weight(count + leadSamples - 1, u * u + n * n + e * e)
              : 1;
      upUp += weight * u * u;
      upNorth += weight * u * n;
      upEast += weight * u * e;
      northNorth += weight * n * n;
      northEast += weight * n * e;
      eastEast += weight * e * e;
      if (trace != null) {
        double scale = Math.sqrt(weight);
        trace.add(scale * u, scale * n, scale * e);
      }
    }
    last = u;
  }

  /** The direction to the source, from the principal axis of the horizontal motion. */
  @Nullable Double backAzimuthDeg() {
    if (!(northNorth + eastEast > 1e-12 * upUp)) {
      return null;
    }
    double axis = Math.atan2(2 * northEast, northNorth - eastEast) / 2;
    boolean pointsAway = upNorth * Math.cos(axis) + upEast * Math.sin(axis) > 0;
    return (Math.toDegrees(axis) + (pointsAway ? 180 : 360)) % 360;
  }

  /** Horizontal over vertical motion along the ray: small for a source deep below the station. */
  double slant() {
    return upUp > 0 ? Math.hypot(upNorth, upEast) / upUp : 0;
  }

  private boolean inWindow(double u) {
    double seconds = count / rateHz;
    if (seconds > SHORTEST_S) {
      peaked |= Math.abs(u) < Math.abs(last) || u * last < 0;
      crossings += u * last < 0 ? 1 : 0;
    }
    open =
        seconds <= LONGEST_S
            && switch (window) {
              case TAPERED -> true;
              case FIRST_ZERO -> crossings < 1;
              case FIRST_PEAK -> !peaked;
              case SECOND_ZERO, PEAK_TO_SECOND_ZERO -> crossings < 2;
              case FIXED -> seconds <= fixedS;
            };
    return open && (peaked || window != DirectionWindow.PEAK_TO_SECOND_ZERO);
  }
}
