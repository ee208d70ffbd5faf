package org.quakebrake.core.stream;

import java.time.Instant;
import java.util.function.Consumer;
import org.quakebrake.core.detection.StationMonitor;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;

/** One gapless run of a station's samples, with the monitor whose filters have seen them all. */
final class GaplessRun {
  private final Consumer<Observation> observer;
  private final SampleHistory trace;
  private final Capture capture;
  private final int stepSamples;
  private ChannelCheck check;
  private StationMonitor monitor;
  private boolean warmingUp;

  /** Prepares the run that starts with this frame, which is yet to be appended. */
  GaplessRun(
      Station station,
      Settings settings,
      Frame first,
      Consumer<Observation> observer,
      Consumer<Waveform> waveforms) {
    this.observer = observer;
    trace = new SampleHistory(first, Capture.keptS(settings));
    capture = new Capture(trace, settings, waveforms);
    stepSamples = (int) (Capture.STEP_S * first.rateHz());
    check = new ChannelCheck(first.rateHz(), settings.get(StreamSettings.FLAT_S));
    monitor = new StationMonitor(station, settings, this::observed);
  }

  SampleHistory trace() {
    return trace;
  }

  /** Takes the samples as the run's next, whatever time the frame gives them. */
  void append(Frame frame) {
    if (frame.length() <= stepSamples) {
      step(frame);
    } else {
      frame.cut(stepSamples).forEach(this::step);
    }
  }

  boolean isTriggered() {
    return monitor.activeOnset() != null;
  }

  /**
   * Changes to a new monitor, which first goes over the kept samples so that it is armed at once.
   */
  void reconfigure(Station station, Settings settings) {
    check = new ChannelCheck(trace.rateHz(), settings.get(StreamSettings.FLAT_S));
    monitor = new StationMonitor(station, settings, this::observed);
    warmingUp = true;
    monitor.accept(trace.slice(0, trace.count()));
    warmingUp = false;
  }

  void flushWaveforms() {
    capture.flush();
  }

  private void step(Frame stamped) {
    Frame raw =
        new Frame(
            stamped.station(),
            trace.end(),
            trace.rateHz(),
            stamped.ud(),
            stamped.ns(),
            stamped.ew());
    Frame frame = check.repaired(raw);
    trace.append(frame);
    int done = 0;
    for (int at = check.nextFault(raw, 0); at < raw.length(); at = check.nextFault(raw, at + 1)) {
      if (at > done) {
        monitor.accept(frame.slice(done, at));
      }
      done = at;
      Instant time = trace.timeOf(trace.count() - raw.length() + at);
      observer.accept(new Fault(frame.station(), time, check.kind()));
    }
    monitor.accept(done == 0 ? frame : frame.slice(done, frame.length()));
    capture.advance(monitor.activeOnset());
  }

  private void observed(Observation observation) {
    if (!warmingUp) {
      if (observation instanceof Detection detection) {
        capture.triggered(detection.onset());
      }
      observer.accept(observation);
    }
  }
}
