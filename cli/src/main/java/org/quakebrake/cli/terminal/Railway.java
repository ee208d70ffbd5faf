package org.quakebrake.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.line.SegmentFile;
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

  public Traffic traffic(Settings settings) {
    return timetable.traffic(segments, settings);
  }
}
