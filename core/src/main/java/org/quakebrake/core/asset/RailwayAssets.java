package org.quakebrake.core.asset;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.core.settings.Settings;

/**
 * What the railway has along its lines, and how it inspects it.
 *
 * @param ownTable null while the railway goes by the example
 */
public record RailwayAssets(
    List<Structure> structures,
    List<Team> teams,
    List<KilometrePost> posts,
    @Nullable InspectionTable ownTable) {
  public static final RailwayAssets NONE = new RailwayAssets(List.of(), List.of(), List.of(), null);

  public RailwayAssets {
    structures = List.copyOf(structures);
    teams = List.copyOf(teams);
    posts = List.copyOf(posts);
  }

  /** The table in force. */
  public InspectionTable table(Settings settings) {
    return ownTable == null ? InspectionTable.example(settings) : ownTable;
  }

  public Optional<Structure> structure(String id) {
    return structures.stream().filter(structure -> structure.id().equals(id)).findFirst();
  }

  public Optional<Team> team(String id) {
    return teams.stream().filter(team -> team.id().equals(id)).findFirst();
  }

  /** The structures on a range of a line, or at one post of it, by rising posts. */
  public List<Structure> structuresOn(String line, double kmFrom, double kmTo) {
    return structures.stream()
        .filter(structure -> structure.overlaps(line, kmFrom, kmTo))
        .sorted(Comparator.comparingDouble(Structure::kmFrom).thenComparing(Structure::id))
        .toList();
  }

  /** The team whose district holds a post, or else any team; of several, the nearest depot's. */
  public Optional<Team> teamAt(String line, double km, Position place) {
    return teams.stream()
        .min(
            Comparator.comparing(
                    (Team team) -> team.district() == null || !team.district().holds(line, km))
                .thenComparingDouble(team -> team.position().distanceKm(place))
                .thenComparing(Team::id));
  }

  public RailwayAssets withStructures(Collection<Structure> changed) {
    return new RailwayAssets(List.copyOf(changed), teams, posts, ownTable);
  }

  public RailwayAssets withTeams(Collection<Team> changed) {
    return new RailwayAssets(structures, List.copyOf(changed), posts, ownTable);
  }

  public RailwayAssets withPosts(Collection<KilometrePost> changed) {
    return new RailwayAssets(structures, teams, List.copyOf(changed), ownTable);
  }

  public RailwayAssets withTable(@Nullable InspectionTable changed) {
    return new RailwayAssets(structures, teams, posts, changed);
  }
}
