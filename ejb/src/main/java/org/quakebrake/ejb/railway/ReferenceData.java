package org.quakebrake.ejb.railway;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.ShiftedTraffic;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.core.timetable.Validity;
import org.quakebrake.ejb.node.HomeCopy;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceChanged.Subject;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingsChanged;

/**
 * The current stations, segments, assets, traffic and history. Reading never blocks or touches the
 * database, and gives the same immutable object until that part changes. The setters are for the
 * services that store each part.
 */
@ApplicationScoped
public class ReferenceData {
  @Inject private Node node;
  @Inject private CurrentSettings settings;
  @Inject private Event<ReferenceChanged> changes;

  private volatile List<Station> stations = List.of();
  private volatile Segments segments = Segments.NONE;
  private volatile RailwayAssets assets = RailwayAssets.NONE;
  private volatile @Nullable Timetable timetable;
  private volatile @Nullable Schedule schedule;
  private volatile Duration timetableOffset = Duration.ZERO;
  private volatile History history = History.EMPTY;
  private volatile SiteAmplification sites = SiteAmplification.UNKNOWN;
  private List<ExtraTrain> extraTrains = List.of();
  private List<NoService> noService = List.of();
  private TripUpdates updates = TripUpdates.NONE;

  @PostConstruct
  void readHomeCopies() {
    stations = stationCopy().read();
    assets = assetCopy().read().stream().findFirst().orElse(RailwayAssets.NONE);
    segments = new Segments(segmentCopy().read()).withPosts(assets.posts());
  }

  /** In the order of their ids. */
  public List<Station> stations() {
    return stations;
  }

  public Segments segments() {
    return segments;
  }

  public RailwayAssets assets() {
    return assets;
  }

  public Optional<Timetable> timetable() {
    return Optional.ofNullable(timetable);
  }

  /** The timetable's trains in the segments, with the amendments and the trip updates. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  public Traffic traffic() {
    Schedule current = schedule;
    Duration offset = timetableOffset;
    if (current == null) {
      return Traffic.UNKNOWN;
    }
    // Trip updates tell of the present, and not of a drill's time of day.
    return offset.isZero() ? current : ShiftedTraffic.of(current.updated(TripUpdates.NONE), offset);
  }

  /** Lets the timetable run ahead of the clock, for a drill. It is never stored. */
  public void setTimetableOffset(Duration offset) {
    changeTraffic(() -> timetableOffset = offset);
  }

  public Validity.Standing timetableStanding(Instant now) {
    return timetable()
        .map(current -> current.standing(now.plus(timetableOffset), settings.get()))
        .orElse(Validity.Standing.MISSING);
  }

  public History history() {
    return history;
  }

  /** All of it at one moment, with the settings. */
  public synchronized RailwayConfiguration configuration() {
    return new RailwayConfiguration(
        settings.get(),
        stations,
        segments,
        timetable,
        extraTrains,
        noService,
        history,
        sites,
        assets);
  }

  public SiteAmplification sites() {
    return sites;
  }

  /** The railway's time zone; with no timetable, the server's. */
  public ZoneId zone() {
    return timetable().map(Timetable::zone).orElseGet(ZoneId::systemDefault);
  }

  public void setStations(List<Station> current) {
    stations = List.copyOf(current);
    changes.fire(new ReferenceChanged(Subject.STATIONS));
    stationCopy().write(current);
  }

  void setSegments(List<Segment> current) {
    synchronized (this) {
      Segments indexed = new Segments(current).withPosts(assets.posts());
      schedule = scheduleFor(indexed);
      segments = indexed;
    }
    changes.fire(new ReferenceChanged(Subject.SEGMENTS));
    segmentCopy().write(current);
  }

  public void setAssets(RailwayAssets current) {
    boolean recounted;
    synchronized (this) {
      recounted = !current.posts().equals(assets.posts());
      assets = current;
      if (recounted) {
        segments = segments.withPosts(current.posts());
      }
    }
    if (recounted) {
      changes.fire(new ReferenceChanged(Subject.SEGMENTS));
    }
    changes.fire(new ReferenceChanged(Subject.ASSETS));
    assetCopy().write(List.of(current));
  }

  public void setTimetable(Timetable current) {
    changeTraffic(
        () -> {
          timetable = current;
          updates = TripUpdates.NONE;
          schedule = scheduleFor(segments);
        });
  }

  public void setAmendments(List<ExtraTrain> extras, List<NoService> closures) {
    changeTraffic(
        () -> {
          extraTrains = extras;
          noService = closures;
          schedule = schedule().map(current -> current.amended(extras, closures)).orElse(null);
        });
  }

  /**
   * Takes updates, unless the timetable that they were read against has been replaced meanwhile.
   */
  public void setTripUpdates(Timetable readAgainst, TripUpdates latest) {
    changeTraffic(
        () -> {
          if (readAgainst.equals(timetable)) {
            updates = latest;
            schedule = schedule().map(current -> current.updated(latest)).orElse(null);
          }
        });
  }

  public void setHistory(History current) {
    history = current;
    changes.fire(new ReferenceChanged(Subject.HISTORY));
  }

  public void setSites(SiteAmplification current) {
    sites = current;
    changes.fire(new ReferenceChanged(Subject.SITES));
  }

  void settingsChanged(@Observes SettingsChanged change) {
    changeTraffic(() -> schedule = scheduleFor(segments));
  }

  private void changeTraffic(Runnable change) {
    synchronized (this) {
      change.run();
    }
    changes.fire(new ReferenceChanged(Subject.TRAFFIC));
  }

  private @Nullable Schedule scheduleFor(Segments railway) {
    return timetable()
        .map(
            current ->
                current
                    .traffic(railway, settings.get())
                    .amended(extraTrains, noService)
                    .updated(updates))
        .orElse(null);
  }

  private HomeCopy<Station> stationCopy() {
    return new HomeCopy<>(node.home().resolve("reference").resolve("stations.json"), Station.class);
  }

  private HomeCopy<RailwayAssets> assetCopy() {
    return new HomeCopy<>(
        node.home().resolve("reference").resolve("assets.json"), RailwayAssets.class);
  }

  private HomeCopy<Segment> segmentCopy() {
    return new HomeCopy<>(node.home().resolve("reference").resolve("segments.json"), Segment.class);
  }
}
