package org.quakebrake.formats.timetable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.timetable.Route;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;

/** Reads routes.txt, and tells the railway's routes from the rest. */
final class GtfsRoutes {
  private static final Column ID = Column.required("route_id");
  private static final Column SHORT_NAME = Column.optional("route_short_name");
  private static final Column LONG_NAME = Column.optional("route_long_name");
  private static final Column TYPE = Column.required("route_type");

  /** Tram, metro, rail, cable tram, funicular and monorail. */
  private static final Set<Integer> RAIL = Set.of(0, 1, 2, 5, 7, 12);

  /** The same among the extended types, by hundreds. */
  private static final Set<Integer> EXTENDED_RAIL = Set.of(1, 3, 4, 5, 6, 9, 14);

  private GtfsRoutes() {}

  /** Every route by its id; empty for one that is left out. */
  static Map<String, Optional<Route>> read(
      GtfsFiles files, RailwaySettings.RouteTypes types, List<Phrase> notes) {
    Map<String, Optional<Route>> routes = new HashMap<>();
    for (Row row : files.required("routes.txt", ID, SHORT_NAME, LONG_NAME, TYPE)) {
      int type = GtfsFiles.whole(row, TYPE);
      boolean taken =
          types == RailwaySettings.RouteTypes.ALL
              || RAIL.contains(type)
              || EXTENDED_RAIL.contains(type / 100);
      String name =
          Stream.of(LONG_NAME, SHORT_NAME, ID)
              .map(row::text)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      GtfsFiles.putOnce(
          routes, row, ID, taken ? Optional.of(new Route(row.text(ID), name)) : Optional.empty());
    }
    long others = routes.values().stream().filter(Optional::isEmpty).count();
    Phrase advice = Phrase.of("gtfs.allRoutes", RailwaySettings.ROUTE_TYPES.key());
    if (others == routes.size()) {
      throw new BadInputException(files.source(), Phrase.of("gtfs.noRail", advice));
    }
    if (others > 0) {
      notes.add(Phrase.of("gtfs.otherRoutes", others, advice));
    }
    return routes;
  }
}
