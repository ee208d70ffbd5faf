package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.plot.Coastline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Units;

/** Where a station could go: the places of a list, or a grid on land. */
public final class CandidateSites {
  public static final int MOST = 5000;

  private static final Column NAME = Column.optional("id", "name", "site", "station", "名称");
  private static final Column LATITUDE =
      Column.required("latitude", "lat", "緯度", "北緯").in(Units.DEGREES_NORTH);
  private static final Column LONGITUDE =
      Column.required("longitude", "lon", "lng", "long", "経度", "東経").in(Units.DEGREES_EAST);
  private static final Column ROLE = Column.optional("role");

  private static final double REACH_KM = 150;
  private static final double FINEST_KM = 4;

  /** Inland, only every so many rows and columns are tried. */
  private static final int INLAND_STEP = 3;

  private static final int MOST_ON_A_GRID = 1500;
  private static final int MOST_CELLS = 100_000;

  /** A site lies this far from the simplified coast, so that it is on the real land too. */
  private static final double INSHORE_KM = 2;

  private static final double COARSELY_INSHORE_KM = 8;

  /**
   * A place for a station.
   *
   * @param role if null, it is wayside near the track and else remote
   */
  public record Candidate(Position position, @Nullable String name, Station.@Nullable Role role) {}

  private CandidateSites() {}

  /** Reads a table with the columns latitude and longitude, and perhaps id or name, and role. */
  public static List<Candidate> read(String source, byte[] bytes) {
    List<Candidate> candidates = new ArrayList<>();
    for (Row row : Table.read(source, bytes, NAME, LATITUDE, LONGITUDE, ROLE)) {
      row.checkWidth();
      if (candidates.size() == MOST) {
        throw new BadInputException(source, Phrase.of("plan.manyCandidates", MOST));
      }
      candidates.add(
          new Candidate(
              new Position(row.number(LATITUDE, -90, 90), row.number(LONGITUDE, -180, 180)),
              row.isBlank(NAME) ? null : Text.oneLine(row.text(NAME)),
              role(row)));
    }
    if (candidates.isEmpty()) {
      throw new BadInputException(source, Phrase.of("plan.noCandidates"));
    }
    return candidates;
  }

  /**
   * The land within reach of the track, closer along its coasts, where offshore earthquakes are
   * seen first; and the track itself, unless a finely drawn coast shows it to be under the sea.
   */
  static List<Candidate> onLand(List<Position> track) {
    PlanArea finest = PlanArea.around(track, REACH_KM, FINEST_KM);
    double stepKm =
        FINEST_KM * Math.max(1, Math.sqrt((double) finest.rows() * finest.columns() / MOST_CELLS));
    List<Position> places = grid(track, stepKm);
    while (places.size() > MOST_ON_A_GRID) {
      stepKm *= Math.max(1.1, Math.sqrt((double) places.size() / MOST_ON_A_GRID));
      places = grid(track, stepKm);
    }
    boolean anyLand = !places.isEmpty();
    return Stream.concat(
            places.stream(),
            track.stream()
                .filter(place -> !anyLand || !Coastline.isFineAt(place) || isInshore(place))
                .map(PlanArea::rounded))
        .map(place -> new Candidate(place, null, null))
        .toList();
  }

  private static Station.@Nullable Role role(Row row) {
    String role = row.text(ROLE).toLowerCase(Locale.ROOT);
    return switch (role) {
      case "", "auto" -> null;
      case "wayside" -> Station.Role.WAYSIDE;
      case "remote" -> Station.Role.REMOTE;
      default -> throw row.problem(ROLE, Phrase.of("plan.candidateRole", Text.quote(role)));
    };
  }

  private static List<Position> grid(List<Position> track, double stepKm) {
    PlanArea area = PlanArea.around(track, REACH_KM, stepKm);
    List<UnitVector> marks = track.stream().map(UnitVector::of).toList();
    boolean[][] land = new boolean[area.rows()][area.columns()];
    for (int row = 0; row < area.rows(); row++) {
      for (int column = 0; column < area.columns(); column++) {
        land[row][column] = isInshore(area.centre(row, column));
      }
    }
    List<Position> places = new ArrayList<>();
    for (int row = 1; row < area.rows() - 1; row++) {
      for (int column = 1; column < area.columns() - 1; column++) {
        boolean inland =
            land[row - 1][column]
                && land[row + 1][column]
                && land[row][column - 1]
                && land[row][column + 1];
        if (land[row][column]
            && (!inland || (row % INLAND_STEP == 0 && column % INLAND_STEP == 0))) {
          UnitVector place = UnitVector.of(area.centre(row, column));
          if (marks.stream().anyMatch(mark -> mark.chordKm(place) <= REACH_KM)) {
            places.add(area.centre(row, column));
          }
        }
      }
    }
    return places;
  }

  private static boolean isInshore(Position place) {
    Coastline coast = Coastline.world();
    double km = Coastline.isFineAt(place) ? INSHORE_KM : COARSELY_INSHORE_KM;
    return coast.isLand(place)
        && IntStream.range(0, 6).allMatch(side -> coast.isLand(place.moved(60.0 * side, km)));
  }
}
