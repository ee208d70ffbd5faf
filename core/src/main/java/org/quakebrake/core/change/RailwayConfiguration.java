package org.quakebrake.core.change;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;

/** All that administrators keep, and that decides when trains are stopped and released. */
public record RailwayConfiguration(
    Settings settings,
    List<Station> stations,
    Segments segments,
    @Nullable Timetable timetable,
    List<ExtraTrain> extraTrains,
    List<NoService> noService,
    History history,
    SiteAmplification sites,
    RailwayAssets assets) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm zzz", Locale.ENGLISH);

  /** A railway with no assets. */
  public RailwayConfiguration(
      Settings settings,
      List<Station> stations,
      Segments segments,
      @Nullable Timetable timetable,
      List<ExtraTrain> extraTrains,
      List<NoService> noService,
      History history,
      SiteAmplification sites) {
    this(
        settings,
        stations,
        segments,
        timetable,
        extraTrains,
        noService,
        history,
        sites,
        RailwayAssets.NONE);
  }

  public RailwayConfiguration withSettings(Settings changed) {
    return new RailwayConfiguration(
        changed, stations, segments, timetable, extraTrains, noService, history, sites, assets);
  }

  public RailwayConfiguration withStations(Collection<Station> changed) {
    return new RailwayConfiguration(
        settings,
        List.copyOf(changed),
        segments,
        timetable,
        extraTrains,
        noService,
        history,
        sites,
        assets);
  }

  public RailwayConfiguration withSegments(List<Segment> changed) {
    return new RailwayConfiguration(
        settings,
        stations,
        new Segments(changed).withPosts(assets.posts()),
        timetable,
        extraTrains,
        noService,
        history,
        sites,
        assets);
  }

  public RailwayConfiguration withTimetable(Timetable changed) {
    return new RailwayConfiguration(
        settings, stations, segments, changed, extraTrains, noService, history, sites, assets);
  }

  public RailwayConfiguration withExtraTrains(List<ExtraTrain> changed) {
    return new RailwayConfiguration(
        settings, stations, segments, timetable, changed, noService, history, sites, assets);
  }

  public RailwayConfiguration withNoService(List<NoService> changed) {
    return new RailwayConfiguration(
        settings, stations, segments, timetable, extraTrains, changed, history, sites, assets);
  }

  public RailwayConfiguration withHistory(History changed) {
    return new RailwayConfiguration(
        settings, stations, segments, timetable, extraTrains, noService, changed, sites, assets);
  }

  public RailwayConfiguration withSites(SiteAmplification changed) {
    return new RailwayConfiguration(
        settings, stations, segments, timetable, extraTrains, noService, history, changed, assets);
  }

  /** The timetabled and extra trains, with no trip updates. */
  public Traffic traffic() {
    return schedule().map(Traffic.class::cast).orElse(Traffic.UNKNOWN);
  }

  public RailwayConfiguration withAssets(RailwayAssets changed) {
    Segments counted =
        changed.posts().equals(assets.posts()) ? segments : segments.withPosts(changed.posts());
    return new RailwayConfiguration(
        settings, stations, counted, timetable, extraTrains, noService, history, sites, changed);
  }

  Optional<Schedule> schedule() {
    return Optional.ofNullable(timetable)
        .map(feed -> feed.traffic(segments, settings).amended(extraTrains, noService));
  }

  public double limitGal(Segment segment) {
    return Objects.requireNonNullElse(segment.limitGal(), settings.get(RailwaySettings.LIMIT_GAL));
  }

  /** A time in the railway's zone. */
  String spell(Instant time) {
    return TIME.format(time.atZone(timetable == null ? ZoneId.systemDefault() : timetable.zone()));
  }
}
