package org.quakebrake.cli.imports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.asset.InspectionTableFile;
import org.quakebrake.formats.asset.PostList;
import org.quakebrake.formats.asset.StructureList;
import org.quakebrake.formats.asset.TeamList;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.imports.Cautions;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.line.SegmentFile;
import org.quakebrake.formats.shaking.SiteTable;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.timetable.Gtfs;

/** Reads a file as the server would, and gives the items that it would store. */
record DryRun(Settings settings, @Nullable Path timetableFeed, Instant now) {
  record Result(List<?> items, String summary, List<Phrase> notes) {}

  record StationItem(
      String id,
      String name,
      double latitude,
      double longitude,
      Station.Role role,
      @Nullable Double spKmS,
      @Nullable Double galPerCount) {
    static StationItem of(Station station) {
      return new StationItem(
          station.id(),
          station.name(),
          station.position().latitude(),
          station.position().longitude(),
          station.role(),
          station.spKmS(),
          station.galPerCount());
    }
  }

  record SiteItem(double latitude, double longitude, double amplification) {
    static SiteItem of(SiteAmplification.Surveyed site) {
      return new SiteItem(site.position().latitude(), site.position().longitude(), site.factor());
    }
  }

  record StructureItem(
      String id,
      String name,
      StructureKind kind,
      String line,
      double kmFrom,
      double kmTo,
      @Nullable String team,
      @JsonUnwrapped Structure.OwnBounds bounds) {
    static StructureItem of(Structure one) {
      return new StructureItem(
          one.id(),
          one.name(),
          one.kind(),
          one.line(),
          one.kmFrom(),
          one.kmTo(),
          one.team(),
          one.bounds());
    }
  }

  record TeamItem(
      String id,
      String name,
      String depot,
      @JsonUnwrapped Position position,
      @JsonUnwrapped Team.@Nullable District district) {
    static TeamItem of(Team team) {
      return new TeamItem(team.id(), team.name(), team.depot(), team.position(), team.district());
    }
  }

  record PostItem(String line, double km, @JsonUnwrapped Position position) {
    static PostItem of(KilometrePost post) {
      return new PostItem(post.line(), post.km(), post.position());
    }
  }

  record RuleItem(
      StructureKind kind,
      @Nullable Double siKine,
      @Nullable Double peakGal,
      @Nullable Double intensity,
      Measured.Inspection due,
      @Nullable Integer limitKmH) {
    static RuleItem of(InspectionRule rule) {
      return new RuleItem(
          rule.kind(),
          rule.siKine(),
          rule.peakGal(),
          rule.intensity(),
          rule.due().method(),
          rule.due().limitKmH());
    }
  }

  /** The coordinates are as in GeoJSON: longitude, then latitude. */
  record SegmentItem(
      String id,
      String name,
      String line,
      double lengthKm,
      @Nullable Double kmFrom,
      @Nullable Double kmTo,
      @Nullable Double limitGal,
      List<String> wayside,
      List<String> feedingSections,
      List<List<Double>> coordinates) {
    static SegmentItem of(Segment segment) {
      double lengthKm = Math.round(1000 * new Polyline(segment.path()).lengthKm()) / 1000.0;
      return new SegmentItem(
          segment.id(),
          segment.name(),
          segment.line(),
          lengthKm,
          segment.posts() == null ? null : segment.posts().kmFrom(),
          segment.posts() == null ? null : segment.posts().kmTo(),
          segment.limitGal(),
          segment.wayside(),
          segment.feedingSections(),
          segment.path().stream()
              .map(point -> List.of(point.longitude(), point.latitude()))
              .toList());
    }
  }

  static String noun(ImportKind kind) {
    return switch (kind) {
      case HISTORY -> "hypocentres";
      case INSPECTION_TABLE -> "rules";
      default -> kind.wireName();
    };
  }

  Result read(ImportKind kind, String source, byte[] bytes) {
    return switch (kind) {
      case STATIONS -> result(kind, StationList.read(source, bytes), StationItem::of);
      case SEGMENTS ->
          result(kind, SegmentFile.read(source, bytes, timetable(), settings), SegmentItem::of);
      case HISTORY -> result(kind, Catalogues.read(source, bytes), hypocentre -> hypocentre);
      case SITES -> result(kind, SiteTable.read(source, bytes), SiteItem::of);
      case STRUCTURES ->
          result(kind, StructureList.read(source, bytes, AssetRules.ALONE), StructureItem::of);
      case TEAMS -> result(kind, TeamList.read(source, bytes, AssetRules.ALONE), TeamItem::of);
      case POSTS -> result(kind, PostList.read(source, bytes, AssetRules.ALONE), PostItem::of);
      case INSPECTION_TABLE ->
          result(
              kind,
              new Imported<>(InspectionTableFile.read(source, bytes).rules(), List.of()),
              RuleItem::of);
      case TIMETABLE -> result(Gtfs.read(source, bytes, settings));
    };
  }

  private @Nullable Timetable timetable() {
    return timetableFeed == null
        ? null
        : Gtfs.read(timetableFeed.toString(), Gtfs.load(timetableFeed), settings).value();
  }

  private static <T> Result result(
      ImportKind kind, Imported<List<T>> read, Function<T, Object> item) {
    return new Result(
        read.value().stream().map(item).toList(),
        read.value().size() + " " + noun(kind),
        read.notes());
  }

  /** The feed itself is stored whole, so a timetable's items are the segments that it gives. */
  private Result result(Imported<Timetable> read) {
    Timetable timetable = read.value();
    String summary =
        timetable.tripCount()
            + " trains, "
            + timetable.stops().size()
            + " stations, "
            + timetable.segments().size()
            + " segments";
    List<Phrase> notes = new ArrayList<>(read.notes());
    notes.add(Cautions.validity(timetable, now, settings));
    return new Result(timetable.segments().stream().map(SegmentItem::of).toList(), summary, notes);
  }
}
