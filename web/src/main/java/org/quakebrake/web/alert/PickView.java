package org.quakebrake.web.alert;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.detection.OnsetTrace;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.web.plot.Plot;
import org.quakebrake.web.plot.Seismogram;

/**
 * One station's part in an alert.
 *
 * @param drawings missing while its waveform is not stored
 */
public record PickView(String trigger, Detection detection, @Nullable Drawings drawings) {
  /** The stored waveform, and what the methods saw in its first seconds. */
  public record Drawings(Seismogram waveform, OnsetTrace fit, Plot envelope, Plot particleMotion) {
    static Drawings of(Frame samples, Detection detection, Settings settings) {

      OnsetTrace fit = OnsetTrace.of(samples, detection.onset(), settings);
      return new Drawings(
          Seismogram.of(samples, detection), fit, Plot.envelope(fit), Plot.particleMotion(fit));
    }
  }
}
