package org.quakebrake.core.source;

import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;

/** What every earthquake that is followed shares. */
record AssociationContext(Settings settings, TravelTimes times, UntriggeredStations watch) {
  /** How far from the predicted P an onset may lie, after a journey of {@code travelS}. */
  double toleranceS(double travelS) {
    return settings.get(NetworkSettings.JOIN_TOLERANCE_S) * (1 + travelS / 40);
  }
}
