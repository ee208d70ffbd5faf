package org.quakebrake.core.timetable;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What one fetch of a GTFS-Realtime feed says of a timetable's trains. Immutable. */
public final class TripUpdates {
  public static final TripUpdates NONE = new TripUpdates(Map.of(), List.of(), List.of());

  /**
   * One train, as it was reported at the time {@code made}.
   *
   * @param complete false where the feed says that it has no data for some calls
   * @param firstCall the first call that it gives a time for; until then it may be anywhere before
   */
  public record Report(
      TrainRun run, Instant made, boolean complete, boolean cancelled, int firstCall) {
    public Report(TrainRun run, Instant made, boolean complete, boolean cancelled) {
      this(run, made, complete, cancelled, 0);
    }
  }

  /** Names one run of a timetabled train. */
  public record Departure(String trip, int firstS, LocalDate day) {
    public static Departure of(Trip trip, LocalDate day) {
      return new Departure(trip.id(), trip.firstS(), day);
    }
  }

  private final Map<Departure, Report> timetabled;
  private final List<Report> added;
  private final List<Report> reports;
  private final List<Whereabouts> whereabouts;

  public TripUpdates(
      Map<Departure, Report> timetabled, List<Report> added, List<Whereabouts> whereabouts) {
    this.timetabled = timetabled;
    this.added = added;
    this.reports = Stream.concat(timetabled.values().stream(), added.stream()).toList();
    this.whereabouts = whereabouts;
  }

  /** The same with more trains that are known to be about. */
  public TripUpdates with(List<Whereabouts> more) {
    return new TripUpdates(
        timetabled, added, Stream.concat(whereabouts.stream(), more.stream()).toList());
  }

  /** How many trains it reports on. */
  public int size() {
    return (int)
        Stream.concat(
                reports.stream().map(report -> report.run().trip()),
                whereabouts.stream().map(Whereabouts::train))
            .distinct()
            .count();
  }

  public List<Whereabouts> whereabouts() {
    return whereabouts;
  }

  List<Report> reports() {
    return reports;
  }

  Optional<Report> of(Trip trip, LocalDate day) {
    return Optional.ofNullable(timetabled.get(Departure.of(trip, day)));
  }
}
