package org.quakebrake.formats.timetable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Route;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TimetableRules;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Zip;

/** Reads a GTFS feed. */
public final class Gtfs {
  private static final Column ZONE = Column.required("agency_timezone");

  private Gtfs() {}

  /** Reads a zip of the feed's files; {@code source} names it in an error. */
  public static Imported<Timetable> read(String source, byte[] archive, Settings settings) {
    GtfsFiles files = new GtfsFiles(source, archive);
    List<Phrase> notes = new ArrayList<>();
    ZoneId zone = zone(files);
    Map<String, Optional<Route>> routes =
        GtfsRoutes.read(files, settings.get(RailwaySettings.ROUTE_TYPES), notes);
    GtfsStops stops = new GtfsStops(files);
    GtfsTrips.Result result = new GtfsTrips(files, routes, stops).build(notes);
    Set<Stop> used =
        result.track().links().stream()
            .flatMap(link -> Stream.of(link.from(), link.to()))
            .collect(Collectors.toSet());
    Timetable timetable =
        new Timetable(
            zone,
            GtfsCalendar.validity(files, result.trips()),
            result.trips(),
            result.track(),
            stops.byStopId(used));
    notes.addAll(TimetableRules.doubts(timetable));
    return new Imported<>(timetable, List.copyOf(notes));
  }

  /** The bytes of a feed's zip; for a folder, of a zip of its text files. */
  public static byte[] load(Path feed) {
    if (!Files.isDirectory(feed)) {
      return Limits.read(feed);
    }
    Zip archive = new Zip();
    try (Stream<Path> files = Files.list(feed)) {
      for (Path file : files.sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (Files.isRegularFile(file) && name.toLowerCase(Locale.ROOT).endsWith(".txt")) {
          archive.add(name, Limits.read(file));
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          feed.toString(), Phrase.of("file.unreadableBecause", String.valueOf(e.getMessage())), e);
    }
    return archive.finish();
  }

  private static ZoneId zone(GtfsFiles files) {
    ZoneId zone = null;
    for (Row row : files.required("agency.txt", ZONE)) {
      ZoneId own = zone(row);
      if (zone != null && !zone.getRules().equals(own.getRules())) {
        throw row.problem(ZONE, Phrase.of("gtfs.zonesDiffer", zone));
      }
      zone = own;
    }
    if (zone == null) {
      throw new BadInputException(files.source(), Phrase.of("gtfs.noAgency"));
    }
    return zone;
  }

  private static ZoneId zone(Row agency) {
    String name = agency.requiredText(ZONE);
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(name::equalsIgnoreCase)
              .findFirst()
              .orElse(name));
    } catch (DateTimeException e) {
      throw agency.problem(ZONE, Phrase.of("value.notAZone", Text.quote(name)));
    }
  }
}
