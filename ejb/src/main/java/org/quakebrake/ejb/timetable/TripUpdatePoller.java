package org.quakebrake.ejb.timetable;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.core.timetable.Whereabouts;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.formats.timetable.TripUpdateFeed;

/** Polls the GTFS-Realtime feeds. After a failure the last updates stay, and go stale by age. */
@Singleton
@Startup
@DependsOn("ReferenceStart")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class TripUpdatePoller {
  private static final Logger LOG = Logger.getLogger(TripUpdatePoller.class.getName());

  /**
   * The last attempt to fetch the feed.
   *
   * @param trains how many trains it reported on
   * @param problem why it failed, if it did
   */
  public record Poll(Instant at, int trains, @Nullable String problem) {}

  @Inject private CurrentSettings settings;
  @Inject private ReferenceData reference;
  @Inject private ReportedOccupancy occupancy;
  @Inject private Workers workers;
  @Inject private Clock clock;
  @Inject private Stopwatch polled;

  private final Source updates = new Source(RailwaySettings.UPDATES_URL);
  private final Source positions = new Source(RailwaySettings.POSITIONS_URL);
  private @Nullable Passed passed;
  private boolean everPolled;

  /** What the traffic was last given. */
  private record Passed(
      Timetable timetable,
      TripUpdates updates,
      TripUpdates positions,
      List<Whereabouts> occupied) {}

  /** What a feed said, and the timetable against which it was read. */
  private record Fetched(Timetable timetable, TripUpdates trains) {}

  @PostConstruct
  void start() {
    workers.every(
        "trip-updates",
        Duration.ofMillis(500),
        () -> reference.timetable().ifPresent(this::pollIfDue));
    // On a thread of its own, so that a slow feed does not hold train control's word back.
    workers.every(
        "occupancy", Duration.ofMillis(200), () -> reference.timetable().ifPresent(this::pass));
  }

  /** Empty where no address is set. A failure of either feed comes first. */
  public Optional<Poll> last() {
    return Stream.of(updates.last, positions.last)
        .filter(Objects::nonNull)
        .min(Comparator.comparing(poll -> poll.problem() == null));
  }

  private void pollIfDue(Timetable timetable) {
    boolean due = !everPolled || polled.past(pause());
    if (due) {
      everPolled = true;
      polled.restart();
    }
    updates.poll(timetable, due);
    positions.poll(timetable, due);
  }

  private void pass(Timetable timetable) {
    Passed now =
        new Passed(timetable, updates.of(timetable), positions.of(timetable), occupancy.trains());
    if (!now.equals(passed)) {
      passed = now;
      reference.setTripUpdates(
          timetable, now.updates().with(now.positions().whereabouts()).with(now.occupied()));
    }
  }

  private Duration pause() {
    return Duration.ofMillis(
        Math.round(1000.0 * settings.get().get(RailwaySettings.UPDATES_POLL_S)));
  }

  /** The feed that one setting names. */
  private final class Source {
    private final Setting<String> setting;
    private final TripUpdateFeed feed;
    private volatile @Nullable Poll last;
    private volatile @Nullable Fetched fetched;

    Source(Setting<String> setting) {
      this.setting = setting;
      feed = new TripUpdateFeed(setting.key());
    }

    TripUpdates of(Timetable timetable) {
      Fetched known = fetched;
      return known != null && known.timetable().equals(timetable)
          ? known.trains()
          : TripUpdates.NONE;
    }

    void poll(Timetable timetable, boolean due) {
      String address = settings.get().get(setting);
      Poll before = last;
      if (address.isEmpty()) {
        fetched = null;
        last = null;
      } else if (due || before == null) {
        Poll poll = fetch(address, timetable, clock.instant());
        if (!Objects.equals(poll.problem(), before == null ? null : before.problem())) {
          LOG.warning(
              poll.problem() == null
                  ? "Trip updates arrive again"
                  : "No trip updates from " + poll.problem());
        }
        last = poll;
      }
    }

    private Poll fetch(String address, Timetable timetable, Instant now) {
      try {
        String header = settings.get().get(RailwaySettings.UPDATES_HEADER);
        TripUpdates trains = feed.fetch(address, header, timetable, now);
        fetched = new Fetched(timetable, trains);
        return new Poll(now, trains.size(), null);
      } catch (BadInputException e) {
        return new Poll(now, 0, e.getMessage());
      }
    }
  }
}
