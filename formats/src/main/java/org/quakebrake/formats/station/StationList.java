package org.quakebrake.formats.station;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Channel;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationRules;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.SafeXml;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Units;

/** Reads a list of stations from CSV or StationXML. */
public final class StationList {
  private static final Column ID =
      Column.required("id", "station", "station_id", "station_code", "code");
  private static final Column NAME = Column.optional("name", "station_name");
  private static final Column LATITUDE =
      Column.required("latitude", "lat", "緯度", "北緯").in(Units.DEGREES_NORTH);
  private static final Column LONGITUDE =
      Column.required("longitude", "lon", "lng", "long", "経度", "東経").in(Units.DEGREES_EAST);
  private static final Column ROLE = Column.required("role");
  private static final Column SP_KM_S = Column.optional("sp_km_s");
  private static final Column GAL_PER_COUNT = Column.optional("gal_per_count");

  private static final String AUTOMATIC = "auto";
  private static final int REASONS_GIVEN = 20;

  private StationList() {}

  /** Reads the list, with StationXML's stations as wayside ones. */
  public static Imported<List<Station>> read(String source, byte[] bytes) {
    return read(source, bytes, position -> Station.Role.WAYSIDE);
  }

  /**
   * Reads the list. {@code roleAt} settles the role {@code auto}, and those of StationXML, which
   * has none.
   */
  public static Imported<List<Station>> read(
      String source, byte[] bytes, Function<Position, Station.Role> roleAt) {
    byte[] content = Archives.single(source, bytes);
    Imported<List<Station>> list =
        SafeXml.looksLikeXml(content)
            ? fromSites(source, StationXml.read(source, content), roleAt)
            : fromTable(source, content, roleAt);
    if (list.value().isEmpty()) {
      Phrase cause = Phrase.of("station.none");
      for (Phrase note : list.notes().stream().limit(REASONS_GIVEN).toList()) {
        cause = Phrase.of("phrase.sentences", cause, note);
      }
      throw new BadInputException(source, cause);
    }
    return list;
  }

  /** CSV that lists stations at these places, and leaves their roles to whoever reads it. */
  public static byte[] withAutomaticRoles(Map<String, Position> places) {
    StringBuilder csv = new StringBuilder("id,latitude,longitude,role\n");
    places.forEach(
        (id, place) ->
            csv.append(CSVFormat.RFC4180.format(id, place.latitude(), place.longitude(), AUTOMATIC))
                .append('\n'));
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Imported<List<Station>> fromTable(
      String source, byte[] bytes, Function<Position, Station.Role> roleAt) {
    Map<String, Station> stations = new LinkedHashMap<>();
    List<Phrase> notes = new ArrayList<>();
    for (Row row :
        Table.read(source, bytes, ID, NAME, LATITUDE, LONGITUDE, ROLE, SP_KM_S, GAL_PER_COUNT)) {
      Station station = StationRules.checked(row.place(), station(row, roleAt));
      Station earlier = stations.putIfAbsent(station.id(), station);
      if (earlier != null && !earlier.equals(station)) {
        throw row.problem(ID, Phrase.of("station.twice", Text.quote(station.id())));
      }
      if (earlier != null) {
        notes.add(Phrase.of("station.repeated", row.line(), station.id()));
      }
    }
    return new Imported<>(List.copyOf(stations.values()), notes);
  }

  private static Station station(Row row, Function<Position, Station.Role> roleAt) {
    row.checkWidth();
    String id = row.requiredText(ID);
    Phrase problem = Station.problemWithId(id);
    if (problem != null) {
      throw row.problem(ID, problem);
    }
    Double galPerCount = row.optionalNumber(GAL_PER_COUNT);
    if (galPerCount != null && galPerCount == 0) {
      throw row.problem(GAL_PER_COUNT, Phrase.of("station.zeroScale"));
    }
    Position position =
        new Position(row.number(LATITUDE, -90, 90), row.number(LONGITUDE, -180, 180));
    return new Station(
        id,
        row.isBlank(NAME) ? id : Text.oneLine(row.text(NAME)),
        position,
        row.text(ROLE).equalsIgnoreCase(AUTOMATIC) ? roleAt.apply(position) : role(row),
        row.isBlank(SP_KM_S)
            ? null
            : row.number(SP_KM_S, Station.LEAST_SP_KM_S, Station.MOST_SP_KM_S),
        galPerCount,
        null);
  }

  private static Station.Role role(Row row) {
    String role = row.text(ROLE);
    return Arrays.stream(Station.Role.values())
        .filter(known -> known.name().equalsIgnoreCase(role))
        .findFirst()
        .orElseThrow(() -> row.problem(ROLE, Phrase.of("station.role", Text.quote(role))));
  }

  private static Imported<List<Station>> fromSites(
      String source, List<StationXml.Site> sites, Function<Position, Station.Role> roleAt) {
    Map<String, List<StationXml.Site>> byStation = new LinkedHashMap<>();
    Map<String, Set<String>> networksByCode = new HashMap<>();
    for (StationXml.Site site : sites) {
      byStation
          .computeIfAbsent(site.network() + "." + site.code(), key -> new ArrayList<>())
          .add(site);
      networksByCode.computeIfAbsent(site.code(), code -> new HashSet<>()).add(site.network());
    }
    List<Station> stations = new ArrayList<>();
    List<Phrase> notes = new ArrayList<>();
    byStation.forEach(
        (fullCode, history) -> {
          StationXml.Site site =
              Collections.max(
                  history,
                  Comparator.comparing(one -> Objects.requireNonNullElse(one.from(), Instant.MIN)));
          boolean shared = Objects.requireNonNull(networksByCode.get(site.code())).size() > 1;
          String id = shared ? fullCode : site.code();
          Phrase problem = Station.problemWithId(id);
          if (problem != null) {
            throw new BadInputException(
                source, Phrase.of("station.named", Text.quote(id)), problem);
          }
          List<StationXml.Epoch> epochs =
              history.stream().flatMap(one -> one.epochs().stream()).toList();
          List<Channel> channels = accelerometers(epochs);
          if (channels.isEmpty() && !epochs.isEmpty()) {
            StationXml.Epoch first = epochs.get(0);
            notes.add(Phrase.of("station.leftOut", id, Objects.requireNonNull(first.problem())));
            return;
          }
          epochs.stream()
              .flatMap(epoch -> Stream.ofNullable(epoch.caution()))
              .limit(1)
              .forEach(caution -> notes.add(Phrase.of("phrase.sentence", caution)));
          if (site.position().looksUnset()) {
            notes.add(
                Phrase.of("station.leftOut", id, Phrase.of("station.unplaced", Text.quote(id))));
            return;
          }
          if (epochs.isEmpty()) {
            notes.add(Phrase.of("station.noChannels", id));
          }
          Position position = site.position();
          stations.add(
              new Station(
                  id, site.name(), position, roleAt.apply(position), null, null, null, channels));
        });
    return new Imported<>(stations, notes);
  }

  /** The usable channels, those of the sensor nearest the surface first. */
  private static List<Channel> accelerometers(List<StationXml.Epoch> epochs) {
    return epochs.stream()
        .filter(epoch -> epoch.problem() == null)
        .sorted(
            Comparator.comparingDouble((StationXml.Epoch epoch) -> Math.abs(epoch.depthM()))
                .thenComparingDouble(epoch -> -epoch.rateHz()))
        .map(StationXml.Epoch::channel)
        .distinct()
        .toList();
  }
}
