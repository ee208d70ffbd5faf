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
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.formats.timetable.TripUpdateFeed;

/** Polls the GTFS-Realtime address. After a failure the last updates stay, and go stale by age. */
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
  @Inject private Workers workers;
  @Inject private Clock clock;
  @Inject private Stopwatch polled;

  private volatile @Nullable Poll last;

  @PostConstruct
  void start() {
    workers.every(
        "trip-updates",
        Duration.ofMillis(500),
        () -> reference.timetable().ifPresent(this::pollIfDue));
  }

  /** Empty where no address is set. */
  public Optional<Poll> last() {
    return Optional.ofNullable(last);
  }

  private void pollIfDue(Timetable timetable) {
    String address = settings.get().get(RailwaySettings.UPDATES_URL);
    Poll before = last;
    Instant now = clock.instant();
    if (address.isEmpty()) {
      if (before != null) {
        reference.setTripUpdates(timetable, TripUpdates.NONE);
        last = null;
      }
    } else if (before == null || polled.past(pause())) {
      polled.restart();
      Poll poll = poll(address, timetable, now);
      if (!Objects.equals(poll.problem(), before == null ? null : before.problem())) {
        LOG.warning(
            poll.problem() == null
                ? "Trip updates arrive again"
                : "No trip updates from " + poll.problem());
      }
      last = poll;
    }
  }

  private Duration pause() {
    return Duration.ofMillis(
        Math.round(1000.0 * settings.get().get(RailwaySettings.UPDATES_POLL_S)));
  }

  private Poll poll(String address, Timetable timetable, Instant now) {
    try {
      TripUpdates updates = TripUpdateFeed.fetch(address, timetable, now);
      reference.setTripUpdates(timetable, updates);
      return new Poll(now, updates.size(), null);
    } catch (BadInputException e) {
      return new Poll(now, 0, e.getMessage());
    }
  }
}
