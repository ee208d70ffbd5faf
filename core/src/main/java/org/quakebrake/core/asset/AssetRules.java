package org.quakebrake.core.asset;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.core.railway.Segments;

/**
 * What every structure, team and post must be like, whether it comes from a list or from a form,
 * and how it must fit the railway. Each is given back with its line and team spelt as the railway
 * spells them, and its lower post first. While there are no segments, or no teams, any line or team
 * is taken.
 */
public final class AssetRules {
  /** With no railway to compare with. */
  public static final AssetRules ALONE = new AssetRules(Segments.NONE, List.of());

  public static final double FARTHEST_KM = 20_000;

  private static final int ID_CHARACTERS = 64;
  private static final int NAME_CHARACTERS = 200;
  private static final int MOST_NAMED = 10;

  /** A terminus reaches past its line's last post. */
  private static final double OVERHANG_KM = 1;

  private final Kilometrage kilometrage;
  private final List<Team> teams;

  public AssetRules(Segments segments, List<Team> teams) {
    this.kilometrage = new Kilometrage(segments);
    this.teams = List.copyOf(teams);
  }

  /** {@code source} names the item in the error, here and below. */
  public Structure checked(Phrase source, Structure structure) {
    checkNames(source, structure.id(), structure.name(), structure.line());
    Structure.OwnBounds own = structure.bounds();
    if (above(own.spotCheckKine(), own.fullLineKine())
        || above(own.spotCheckGal(), own.fullLineGal())) {
      throw new BadInputException(source, Phrase.of("structure.bounds"));
    }
    Team.District range = range(source, structure.line(), structure.kmFrom(), structure.kmTo());
    return new Structure(
        structure.id(),
        structure.name(),
        structure.kind(),
        range.line(),
        range.kmFrom(),
        range.kmTo(),
        structure.team() == null ? null : team(source, structure.team()),
        own);
  }

  public Team checked(Phrase source, Team team) {
    checkNames(source, team.id(), team.name(), team.depot());
    checkPlace(source, team.position());
    Team.District given = team.district();
    return new Team(
        team.id(),
        team.name(),
        team.depot(),
        team.position(),
        given == null ? null : range(source, given.line(), given.kmFrom(), given.kmTo()));
  }

  /** Whether it also fits its line and its neighbours is for a {@code PostSurvey} to say. */
  public KilometrePost checked(Phrase source, KilometrePost post) {
    checkLengths(source, post.line());
    checkPlace(source, post.position());
    return new KilometrePost(line(source, post.line()), post.km(), post.position());
  }

  /** Whether a range lies on a line, but for a little at either end. */
  public boolean isOnTheLine(String line, double kmFrom, double kmTo) {
    List<Kilometrage.Covered> parts = kilometrage.of(line);
    return parts.stream().anyMatch(part -> part.kmFrom() <= kmTo && kmFrom <= part.kmTo())
        && parts.stream().anyMatch(part -> part.kmOutside(kmFrom) <= OVERHANG_KM)
        && parts.stream().anyMatch(part -> part.kmOutside(kmTo) <= OVERHANG_KM);
  }

  private Team.District range(Phrase source, String typedLine, double one, double other) {
    String line = line(source, typedLine);
    double from = Math.min(one, other);
    double to = Math.max(one, other);
    List<Kilometrage.Covered> parts = kilometrage.of(line);
    if (!parts.isEmpty() && !isOnTheLine(line, from, to)) {
      double first = parts.stream().mapToDouble(Kilometrage.Covered::kmFrom).min().orElseThrow();
      double last = parts.stream().mapToDouble(Kilometrage.Covered::kmTo).max().orElseThrow();
      throw new BadInputException(
          source, Phrase.of("asset.offTheLine", from, to, line, metres(first), metres(last)));
    }
    return new Team.District(line, from, to);
  }

  private String line(Phrase source, String typed) {
    if (kilometrage.lines().isEmpty() || kilometrage.lines().contains(typed)) {
      return typed;
    }
    List<String> lines = List.copyOf(kilometrage.lines());
    return only(lines, Function.identity(), typed)
        .orElseThrow(
            () ->
                new BadInputException(
                    source, Phrase.of("asset.noSuchLine", Text.quote(typed), some(lines))));
  }

  private String team(Phrase source, String typed) {
    checkLengths(source, typed);
    if (teams.isEmpty() || teams.stream().anyMatch(team -> team.id().equals(typed))) {
      return typed;
    }
    return only(teams, Team::id, typed)
        .or(() -> only(teams, Team::name, typed))
        .map(Team::id)
        .orElseThrow(
            () ->
                new BadInputException(
                    source,
                    Phrase.of(
                        "asset.noSuchTeam",
                        Text.quote(typed),
                        some(teams.stream().map(Team::id).toList()))));
  }

  /** The one item that is spelt so, whatever the case, width and spacing. */
  private static <T> Optional<T> only(List<T> items, Function<T, String> spelling, String typed) {
    String wanted = Text.folded(typed);
    List<T> alike =
        items.stream().filter(item -> Text.folded(spelling.apply(item)).equals(wanted)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static List<String> some(List<String> names) {
    return Stream.concat(
            names.stream().limit(MOST_NAMED).map(Text::quote),
            names.size() > MOST_NAMED ? Stream.of("…") : Stream.empty())
        .toList();
  }

  private static void checkNames(Phrase source, String id, String... names) {
    if (id.isBlank() || id.length() > ID_CHARACTERS || !id.equals(Text.oneLine(id).strip())) {
      throw new BadInputException(source, Phrase.of("asset.id", ID_CHARACTERS));
    }
    checkLengths(source, names);
  }

  private static void checkLengths(Phrase source, String... names) {
    for (String name : names) {
      if (name.length() > NAME_CHARACTERS) {
        throw new BadInputException(
            source, Phrase.of("asset.longName", Text.quote(name), NAME_CHARACTERS));
      }
    }
  }

  private static void checkPlace(Phrase source, Position place) {
    if (place.looksUnset()) {
      throw new BadInputException(source, Phrase.of("asset.unplaced"));
    }
  }

  private static boolean above(@Nullable Double one, @Nullable Double other) {
    return one != null && other != null && one > other;
  }

  private static double metres(double km) {
    return Math.rint(1000 * km) / 1000;
  }
}
