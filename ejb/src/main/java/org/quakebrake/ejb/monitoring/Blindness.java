package org.quakebrake.ejb.monitoring;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.stream.StationHealths;

/** Why an earthquake could go unseen although the server works. */
@ApplicationScoped
public class Blindness {
  @Inject private Situations situations;
  @Inject private ReferenceData railway;
  @Inject private StationHealths healths;
  @Inject private CurrentSettings settings;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;

  private ClockCheck clockCheck;

  @PostConstruct
  void open() {
    clockCheck = new ClockCheck(monotonic);
  }

  /** The segments that no working station protects; while no node is deciding, that is all. */
  public List<String> unprotected() {
    return situations.live()
        ? situations.current().unprotected()
        : railway.segments().all().stream().map(Segment::id).toList();
  }

  /** What the server lacks to protect anything at all. */
  public Optional<String> missing() {
    if (railway.stations().isEmpty()) {
      return Optional.of("no stations are listed");
    }
    return railway.segments().all().isEmpty()
        ? Optional.of("no segments are listed")
        : Optional.empty();
  }

  public Optional<String> clockTrouble() {
    clockCheck.compareWithMonotonic(monotonic.nanos(), clock.instant());
    return clockCheck.trouble(situations.current().clockStepS());
  }

  /** Looks at every station, so it is done every few seconds only. */
  public void compareClockWithStations() {
    clockCheck.compareWithStations(healths.all(), settings.get().get(StreamSettings.AHEAD_S));
  }
}
