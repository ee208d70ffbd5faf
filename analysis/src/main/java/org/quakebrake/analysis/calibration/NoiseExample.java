package org.quakebrake.analysis.calibration;

import java.util.List;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.recording.Recording;

/** What calibration keeps of a recording without an earthquake: its triggers' readings. */
public final class NoiseExample {
  private final List<TriggerReadings> tracks;

  private NoiseExample(List<TriggerReadings> tracks) {
    this.tracks = tracks;
  }

  /** Measures a recording as a wayside station with these settings would. */
  public static NoiseExample of(Recording recording, Settings settings) {
    return new NoiseExample(TriggerReadings.of(recording.samples(), settings));
  }

  List<TriggerReadings> tracks() {
    return tracks;
  }
}
