package org.quakebrake.core.detection;

import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.signal.Filter;
import org.quakebrake.core.signal.FourthOrder;
import org.quakebrake.core.signal.LiveIntensity;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;

/** A station with its settings, its clock and its filter designs: what all its parts share. */
record StationSetup(Station station, Settings settings, SampleClock clock, Bands bands) {
  static StationSetup of(Station station, Settings settings, Frame first) {
    return new StationSetup(
        station,
        settings,
        new SampleClock(first.start(), first.rateHz()),
        new Bands(settings, first.rateHz()));
  }

  boolean isHome() {
    return station.role() == Station.Role.HOME;
  }

  double rateHz() {
    return clock.rateHz();
  }

  /** A running filter, in the arithmetic that this station uses. */
  Filter run(FourthOrder design) {
    boolean integer =
        switch (settings.get(DetectionSettings.INTEGER_FILTERS)) {
          case NONE -> false;
          case HOME -> isHome();
          case ALL -> true;
        };
    return integer ? design.integer() : design.floating();
  }

  LiveIntensity intensity() {
    FourthOrder design = FourthOrder.intensity(rateHz());
    return new LiveIntensity(
        () -> run(design), settings.get(DetectionSettings.INTENSITY_MEMORY_S), rateHz());
  }
}
