package org.quakebrake.cli.demo;

import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.KilometrePost;

/** The made-up railway's kilometre posts, structures and teams. It goes by the example table. */
final class DemoAssets {
  /** The main line counts from a city south of the map. */
  private static final double MAIN_LINE_FROM_KM = 140;

  private static final double PLATFORM_KM = 0.4;

  static final RailwayAssets ALL = laidOut();

  private final List<KilometrePost> posts = new ArrayList<>();
  private final List<Structure> structures = new ArrayList<>();
  private final List<Team> teams = new ArrayList<>();

  private DemoAssets() {}

  private static RailwayAssets laidOut() {
    DemoAssets assets = new DemoAssets();
    assets.lay(DemoRailway.MAIN_LINE_NAME, DemoRailway.MAIN_LINE, MAIN_LINE_FROM_KM);
    assets.lay(DemoRailway.BRANCH_LINE_NAME, DemoRailway.BRANCH_LINE, 0);
    return new RailwayAssets(assets.structures, assets.teams, assets.posts, null);
  }

  /** Each segment has a team at its far end, and is named for the stop there. */
  private void lay(String line, List<DemoRailway.Stop> stops, double firstKm) {
    double km = firstKm;
    posts.add(new KilometrePost(line, km, stops.get(0).position()));
    for (int i = 1; i < stops.size(); i++) {
      DemoRailway.Stop stop = stops.get(i);
      Position place = stop.position();
      double from = km;
      km = Math.rint(from + stops.get(i - 1).position().distanceKm(place));
      posts.add(new KilometrePost(line, km, place));
      teams.add(
          new Team(
              stop.id(),
              stop.name() + " team",
              stop.name() + " depot (made up)",
              place,
              new Team.District(line, from, km)));
      if (i % 2 == 0) {
        add(stop, StructureKind.VIADUCT, line, from + 8, from + 12);
        add(stop, StructureKind.SLOPE, line, from + 25, from + 25.5);
      } else {
        add(stop, StructureKind.TUNNEL, line, from + 14, from + 22);
        add(stop, StructureKind.BRIDGE, line, from + 30, from + 30.5);
      }
      add(stop, StructureKind.STATION, line, km - PLATFORM_KM, km);
    }
  }

  private void add(DemoRailway.Stop stop, StructureKind kind, String line, double from, double to) {
    structures.add(
        new Structure(
            stop.id() + "-" + kind.wireName(),
            stop.name() + " " + kind.wireName(),
            kind,
            line,
            from,
            to));
  }
}
