package org.quakebrake.core.stream;

import java.time.Instant;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;

/**
 * One station's way from frames to observations. Not thread-safe.
 *
 * <p>Frames that are on time go through the live lane. All others, a backlog or a wrong clock's, go
 * through a second lane, so that they never disturb the live filters. Of untimely data only strong
 * shaking is reported: it can stop a train, but is neither an early warning nor evidence of calm.
 * Frames that their sender marks as a backlog have a third lane, since late live frames may come
 * between them.
 */
public final class StationFeed {
  /** The lowest limit that a segment can have. */
  private static final double STRONG_GAL = 5;

  /** A lane whose next frame is this overdue has been given up by its station. */
  private static final double ABANDONED_S = 1;

  private static final double SPARE_LANE_KEPT_S = 60;
  private static final double NOISE_WINDOW_S = 5;

  private final Consumer<Observation> observer;
  private final Consumer<Waveform> waveforms;
  private final HealthLog health = new HealthLog();
  private Station station;
  private Settings settings;
  private double lateS;
  private boolean monitorIsOutdated;
  private @Nullable FrameSequencer live;
  private @Nullable FrameSequencer spare;
  private @Nullable FrameSequencer backlog;
  private Instant now = Instant.EPOCH;
  private boolean liveIsTimely;

  /** Whether the samples that are now being worked on arrived on time. */
  private boolean timely;

  /** What became of a frame. */
  public enum Fate {
    LIVE,
    REPEATED,
    UNTIMELY
  }

  public StationFeed(Station station, Settings settings, Consumer<Observation> observer) {
    this(station, settings, observer, waveform -> {});
  }

  public StationFeed(
      Station station,
      Settings settings,
      Consumer<Observation> observer,
      Consumer<Waveform> waveforms) {
    this.station = station;
    this.settings = settings;
    this.observer = observer;
    this.waveforms = waveforms;
    lateS = settings.get(StreamSettings.LATE_S);
  }

  /** Takes a frame that arrived at the given time. */
  public Fate accept(Frame frame, Instant arrival) {
    now = arrival;
    double delayS = Seconds.between(frame.start(), now) - frame.length() / frame.rateHz();
    double aheadS = Seconds.between(now, frame.start());
    Fate fate;
    if (live != null && live.isContinuedBy(frame)) {
      fate = pass(live, frame, delayS <= lateS && aheadS <= lateS);
    } else if (isRepeat(frame)) {
      fate = Fate.REPEATED;
    } else {
      fate = route(frame, delayS <= lateS && aheadS <= settings.get(StreamSettings.AHEAD_S));
    }
    health.heard(now, delayS, frame, fate == Fate.LIVE);
    return fate;
  }

  /** Takes a frame that was kept through an outage. It says nothing of the station's health. */
  public void acceptBacklog(Frame frame, Instant arrival) {
    now = arrival;
    timely = false;
    if (backlog == null || !backlog.isExtendedBy(frame)) {
      backlog = lane(frame);
    }
    backlog.takeAtOnce(frame, now, settings);
  }

  public void accept(ContactReport report, Instant arrival) {
    health.reported(report, arrival);
  }

  /** Lets time pass, so that no frame waits for a missing one longer than it should. */
  public void tick(Instant time) {
    now = time;
    if (live != null) {
      timely = liveIsTimely;
      live.release(now, settings);
      if (live.overdueS(now) > ABANDONED_S) {
        live.run().flushWaveforms();
      }
    }
    if (spare != null) {
      timely = false;
      spare.release(now, settings);
      spare = spare.overdueS(now) > SPARE_LANE_KEPT_S ? null : spare;
    }
    if (backlog != null && backlog.overdueS(now) > SPARE_LANE_KEPT_S) {
      backlog = null;
    }
  }

  /** Takes over changes. The monitor follows as soon as it is not in the middle of a trigger. */
  public void configure(Station changed, Settings newSettings, boolean settingsDiffer) {
    monitorIsOutdated |=
        settingsDiffer
            || changed.role() != station.role()
            || !changed.position().equals(station.position())
            || !Objects.equals(changed.spKmS(), station.spKmS());
    station = changed;
    settings = newSettings;
    lateS = settings.get(StreamSettings.LATE_S);
  }

  /** Reports a fault that was found outside the samples' own time line, at most once a second. */
  public void report(Fault.Kind kind, Instant time) {
    if (health.isDue(time)) {
      health.faulted(kind, time);
      observer.accept(new Fault(station.id(), time, kind));
    }
  }

  public StationHealth health(Instant time) {
    return health.of(
        station,
        settings,
        live == null ? null : live.run().trace().verticalDeviation(NOISE_WINDOW_S),
        time);
  }

  /** The last seconds of live samples. */
  public @Nullable Frame recent() {
    return live == null ? null : live.run().trace().slice(0, Long.MAX_VALUE);
  }

  private boolean isRepeat(Frame frame) {
    if (live == null || live.isExtendedBy(frame)) {
      return false;
    }
    SampleHistory trace = live.run().trace();
    double place = trace.placeOf(frame.start());
    if (place <= -1) {
      return false;
    }
    if (place < trace.oldest()) {
      return live.overdueS(now) <= ABANDONED_S;
    }
    if (trace.contradicts(frame)) {
      report(Fault.Kind.CLOCK, now);
      return false;
    }
    return true;
  }

  private Fate route(Frame frame, boolean onTime) {
    if (onTime && spare != null && spare.isContinuedBy(frame) && isLiveLaneIdle()) {
      // The backlog has caught up, or the station has settled on another clock.
      if (live != null) {
        live.run().flushWaveforms();
        report(Fault.Kind.GAP, now);
      }
      live = spare;
      spare = null;
      return pass(live, frame, true);
    }
    if (onTime && (live == null || live.isExtendedBy(frame))) {
      live = live == null ? lane(frame) : live;
      return pass(live, frame, true);
    }
    if (spare == null || !spare.isExtendedBy(frame)) {
      spare = lane(frame);
    }
    return pass(spare, frame, false);
  }

  private Fate pass(FrameSequencer lane, Frame frame, boolean onTime) {
    timely = onTime;
    liveIsTimely = lane == live ? onTime : liveIsTimely;
    if (onTime
        && monitorIsOutdated
        && lane.run().trace().count() > 0
        && !lane.run().isTriggered()) {
      monitorIsOutdated = false;
      lane.run().reconfigure(station, settings);
    }
    lane.offer(frame, now);
    lane.release(now, settings);
    if (!onTime && (lane == live || isLiveLaneIdle())) {
      report(Fault.Kind.CLOCK, now);
    }
    return onTime ? Fate.LIVE : Fate.UNTIMELY;
  }

  private boolean isLiveLaneIdle() {
    return live == null || live.overdueS(now) > ABANDONED_S;
  }

  private FrameSequencer lane(Frame first) {
    return new FrameSequencer(
        first,
        now,
        start -> new GaplessRun(station, settings, start, this::observed, this::captured),
        this::observed);
  }

  private void observed(Observation observation) {
    if (timely) {
      if (observation instanceof Fault fault) {
        health.faulted(fault.kind(), now);
      }
      observer.accept(observation);
    } else if (observation instanceof Shaking shaking && shaking.gal() >= STRONG_GAL) {
      Instant at = Seconds.earlier(shaking.at(), now);
      observer.accept(
          new Shaking(
              shaking.station(),
              at,
              shaking.gal(),
              shaking.intensity(),
              shaking.siKine(),
              shaking.clipped()));
    }
  }

  private void captured(Waveform waveform) {
    if (timely) {
      waveforms.accept(waveform);
    }
  }
}
