package org.quakebrake.formats.publish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.warning.Warning;

/** CAP's severities, with the magnitude, JMA intensity and acceleration at which each begins. */
enum CapSeverity {
  MINOR("Minor", 0, 0, 0),
  MODERATE("Moderate", 5.5, 3.5, 25),
  SEVERE("Severe", 6.5, 4.5, 80),
  EXTREME("Extreme", 7.5, 5.5, 250);

  /** These say that the earthquake never happened, so that its estimates mean nothing. */
  private static final Set<ReleaseReason> NO_EARTHQUAKE =
      EnumSet.of(
          ReleaseReason.NOISE, ReleaseReason.NO_SEISMIC_HISTORY, ReleaseReason.SOURCE_CANCELLED);

  private final String word;
  private final double magnitude;
  private final double intensity;
  private final double gal;

  CapSeverity(String word, double magnitude, double intensity, double gal) {
    this.word = word;
    this.magnitude = magnitude;
    this.intensity = intensity;
    this.gal = gal;
  }

  String word() {
    return word;
  }

  /** The worst of all that is known. */
  static CapSeverity of(Alert alert, List<Hold> holds) {
    List<CapSeverity> known = new ArrayList<>(List.of(MINOR));
    for (Hold hold : holds) {
      known.add(hold.stands() ? MODERATE : MINOR);
      Measured measured = hold.measured();
      if (measured != null) {
        known.add(measured.atLimit() ? SEVERE : MINOR);
        known.add(reachedBy(null, measured.intensity(), measured.peakGal()));
      }
    }
    if (alert.state() != Alert.State.CANCELLED || !NO_EARTHQUAKE.contains(alert.reason())) {
      known.addAll(estimated(alert, holds));
    }
    return Collections.max(known);
  }

  private static List<CapSeverity> estimated(Alert alert, List<Hold> holds) {
    List<CapSeverity> known = new ArrayList<>();
    holds.forEach(hold -> known.add(reachedBy(null, null, hold.predictedGal())));
    alert.picks().forEach(pick -> known.add(reachedBy(null, null, pick.predictedGal())));
    if (alert.estimate() != null) {
      known.add(reachedBy(alert.estimate().magnitude(), null, null));
    }
    known.add(reachedBy(alert.heldMagnitude(), null, null));
    Warning warning = alert.warning();
    if (warning != null && !warning.cancelled()) {
      known.add(reachedBy(warning.magnitude(), warning.intensity(), null));
      warning.areas().forEach(area -> known.add(reachedBy(null, area.intensity(), null)));
    }
    return known;
  }

  private static CapSeverity reachedBy(
      @Nullable Double magnitude, @Nullable Double intensity, @Nullable Double gal) {
    CapSeverity reached = MINOR;
    for (CapSeverity level : values()) {
      // A magnitude counts as the message spells it, to one decimal.
      if ((magnitude != null && Math.round(10 * magnitude) >= 10 * level.magnitude)
          || (intensity != null && intensity >= level.intensity)
          || (gal != null && gal >= level.gal)) {
        reached = level;
      }
    }
    return reached;
  }
}
