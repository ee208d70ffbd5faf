package org.quakebrake.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.change.Guards;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.line.SegmentFile;
import org.quakebrake.formats.shaking.SiteTable;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.timetable.Gtfs;

/** The timetable and the segments that an offline command was given. */
public record Railway(Timetable timetable, Segments segments) {
  /** Reads both, and prints their notes. With no file of segments, the timetable gives them. */
  public static Railway read(Path feed, @Nullable Path lines, Settings settings, PrintWriter err) {
    Timetable timetable =
        Gtfs.read(feed.toString(), Gtfs.load(feed), settings).noting(err::println);
    List<Segment> segments =
        lines == null
            ? timetable.segments()
            : SegmentFile.read(lines.toString(), Limits.read(lines), timetable, settings)
                .noting(err::println);
    return new Railway(timetable, new Segments(segments));
  }

  /** Reads a station list, and warns of wayside stations that guard nothing. No file gives none. */
  public List<Station> stations(@Nullable Path file, Settings settings, PrintWriter err) {
    if (file == null) {
      return List.of();
    }
    List<Station> stations =
        StationList.read(
                file.toString(), Limits.read(file), place -> segments.roleAt(place, settings))
            .noting(err::println);
    new Guards(settings, stations, segments).cautions().forEach(err::println);
    return stations;
  }

  public static History history(@Nullable Path file, PrintWriter err) {
    return file == null
        ? History.EMPTY
        : History.of(Catalogues.read(file.toString(), Limits.read(file)).noting(err::println));
  }

  public static SiteAmplification sites(@Nullable Path file, PrintWriter err) {
    return file == null
        ? SiteAmplification.UNKNOWN
        : new SiteAmplification(
            SiteTable.read(file.toString(), Limits.read(file)).noting(err::println), Map.of());
  }

  public Traffic traffic(Settings settings) {
    return timetable.traffic(segments, settings);
  }
}
