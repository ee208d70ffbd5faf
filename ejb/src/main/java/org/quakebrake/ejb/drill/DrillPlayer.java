package org.quakebrake.ejb.drill;

import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.analysis.drill.DrillScript;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Changed;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.formats.stream.FrameJson;

/** Sends a drill's frames to the broker in real time, as the stations would. */
@ApplicationScoped
public class DrillPlayer {
  /** The property of a frame's message that names its drill. */
  public static final String DRILL_PROPERTY = "quakebrake_drill";

  private static final String SUBJECT = "drills";
  private static final Duration FRAME = Duration.ofMillis(200);

  /** A player that has fallen behind catches up with frames of up to this many steps. */
  private static final int MOST_STEPS = 10;

  /** The noise that is sent at once, dated before the start, so that every trigger is armed. */
  private static final double LEAD_IN_S = 10;

  private static final Duration OTHER_NODES = Duration.ofMillis(700);
  private static final Duration LONGEST_LAG = Duration.ofSeconds(25);
  private static final Duration LONGEST = Duration.ofHours(8);

  /** By then another node has said that it plays a drill, if one does. */
  private static final Duration SETTLING = Duration.ofSeconds(3);

  @Inject private CurrentDrill current;
  @Inject private DrillLog log;
  @Inject private TrainControlStandIn standIn;
  @Inject private CurrentSettings settings;
  @Inject private BrokerSenders channels;
  @Inject private DatabaseHealth database;
  @Inject private Nodes nodes;
  @Inject private Workers workers;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;
  @Inject private Stopwatch unplayed;

  private volatile @Nullable String playing;
  private BrokerSender channel;

  @PostConstruct
  void open() {
    channel = channels.immediate();
  }

  /**
   * Ends, in the record too, a drill that no node plays any more, as after a restart. An actual
   * server does so as well, since it would learn from no earthquake while one is open.
   */
  public void start() {
    unplayed.restart();
    workers.every(
        "drills",
        Duration.ofMillis(500),
        () -> {
          if (current.lapse() || (unplayed.within(SETTLING) && !nodes.brokerUp())) {
            unplayed.restart();
          }
          if (unplayed.past(SETTLING) && database.up()) {
            log.running()
                .filter(drill -> current.get().isEmpty())
                .filter(drill -> Seconds.between(drill.started(), clock.instant()) > 2)
                .ifPresent(drill -> log.end(drill.id(), clock.instant(), null));
            unplayed.clear();
          }
        });
  }

  /** The drill is on when this returns. */
  void play(Drill drill, DrillScript script) {
    playing = drill.id();
    current.announce(drill);
    workers.once(
        "drill",
        () -> {
          try {
            perform(drill, script);
          } finally {
            playing = null;
            current.announce(null);
            unplayed.restart();
          }
        });
  }

  /** Has a drill that was ended in the record stopped, whichever node plays it. */
  void ended() {
    nodes.changed(SUBJECT);
    stopIfEnded();
  }

  void on(@Observes Changed changed) {
    if (changed.concerns(SUBJECT)) {
      stopIfEnded();
    }
  }

  private void stopIfEnded() {
    String id = playing;
    if (id != null && log.find(id).map(Drill::ended).isPresent()) {
      playing = null;
    }
  }

  private void perform(Drill drill, DrillScript script) throws InterruptedException {
    if (!nodes.alone()) {
      Thread.sleep(OTHER_NODES.toMillis());
    }
    long beganNanos = monotonic.nanos();
    double leadInS = Math.min(LEAD_IN_S, settings.get().get(StreamSettings.LATE_S) / 3);
    Instant from = drill.started().minusSeconds((long) leadInS);
    while (drill.id().equals(playing) && monotonic.since(beganNanos).compareTo(LONGEST) < 0) {
      current.announce(drill);
      Duration behind = Duration.between(from, clock.instant());
      if (behind.abs().compareTo(LONGEST_LAG) > 0) {
        // The clock has stepped, or the machine has slept.
        from = clock.instant().truncatedTo(ChronoUnit.SECONDS);
      } else if (behind.compareTo(FRAME) < 0) {
        Thread.sleep(Math.min(FRAME.toMillis(), FRAME.minus(behind).toMillis() + 1));
      } else {
        Instant to = from.plus(FRAME.multipliedBy(Math.min(MOST_STEPS, behind.dividedBy(FRAME))));
        send(drill, script, from, to);
        from = to;
        if (!drill.ownTrainControl()) {
          standIn.acknowledge();
        }
      }
    }
  }

  private void send(Drill drill, DrillScript script, Instant from, Instant to) {
    for (Station station : script.stations()) {
      script
          .frame(station, from, to)
          .ifPresent(
              frame ->
                  channel.send(
                      Addresses.FRAMES,
                      new RawValue(FrameJson.write(frame)),
                      false,
                      Map.of("JMSXGroupID", station.id(), DRILL_PROPERTY, drill.id())));
    }
  }
}
