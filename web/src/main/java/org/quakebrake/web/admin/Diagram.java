package org.quakebrake.web.admin;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.timetable.Corridor;
import org.quakebrake.core.timetable.DayDiagram;

/** A time-distance diagram, laid out for SVG: time runs to the right, and the line downwards. */
public final class Diagram {
  private static final double WIDTH = 1200;
  private static final double LABEL_HEIGHT = 14;
  private static final double LEAST_HEIGHT = 320;
  private static final double MOST_HEIGHT = 900;
  private static final int MOST_NAMED_TRAINS = 30;
  private static final int MOST_HOUR_LABELS = 30;
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm");

  /** The part of the day that is drawn. All of it runs on to the service day's last train. */
  public enum Hours {
    ALL(0, 24),
    NIGHT(0, 6),
    MORNING(6, 12),
    AFTERNOON(12, 18),
    EVENING(18, 24);

    private final int from;
    private final int to;

    Hours(int from, int to) {
      this.from = from;
      this.to = to;
    }
  }

  /** A grid line. Its label is empty where it would overlap the one before. */
  public record Rule(double at, String label) {}

  /** One train's line, and where its name may stand. */
  public record Train(String name, boolean extra, String points, double x, double y) {}

  /** A no-service period, or a time of which the timetable cannot say, over its own segments. */
  public record Band(double x, double width, double y, double height, String note) {}

  private final List<Corridor.Mark> stations;
  private final List<Corridor.Stroke> strokes;
  private final DayDiagram day;
  private final ZonedDateTime from;
  private final ZonedDateTime to;
  private final double height;

  Diagram(List<Corridor.Mark> stations, DayDiagram day, ZonedDateTime midnight, Hours hours) {
    Instant start = midnight.toInstant();
    Instant end = midnight.plusDays(1).toInstant();
    Stream<Instant> closed =
        day.closures().stream()
            .filter(area -> area.from().isBefore(end) && area.to().isAfter(start))
            .flatMap(
                area ->
                    Stream.of(
                        area.from(), (area.to().isBefore(end) ? area.to() : end).minusSeconds(1)));
    List<ZonedDateTime> times =
        Stream.concat(
                closed,
                day.trains().stream()
                    .flatMap(stroke -> stroke.points().stream())
                    .map(Corridor.Point::time))
            .map(time -> (time.isBefore(start) ? start : time).atZone(midnight.getZone()))
            .sorted()
            .toList();
    boolean fitted = hours == Hours.ALL && !day.trains().isEmpty();
    this.from = fitted ? times.get(0).truncatedTo(ChronoUnit.HOURS) : hourOf(midnight, hours.from);
    this.to =
        fitted
            ? times.get(times.size() - 1).truncatedTo(ChronoUnit.HOURS).plusHours(1)
            : hourOf(midnight, hours.to);
    this.stations = stations;
    this.day = day;
    this.height =
        Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, stations.size() * 1.7 * LABEL_HEIGHT));
    this.strokes =
        day.trains().stream()
            .filter(
                stroke ->
                    overlaps(
                        stroke.points().get(0).time(),
                        stroke.points().get(stroke.points().size() - 1).time()))
            .toList();
  }

  public double getWidth() {
    return WIDTH;
  }

  public double getHeight() {
    return height;
  }

  public long getTrainCount() {
    return strokes.stream().map(Corridor.Stroke::trip).distinct().count();
  }

  /** Whether there are few enough trains to write each one's name beside it. */
  public boolean isNamed() {
    return strokes.size() <= MOST_NAMED_TRAINS;
  }

  public List<Rule> getHours() {
    long count = Duration.between(from, to).toHours();
    long step = 1 + count / MOST_HOUR_LABELS;
    return Stream.iterate(from, hour -> !hour.isAfter(to), hour -> hour.plusHours(step))
        .map(hour -> new Rule(x(hour.toInstant()), CLOCK.format(hour)))
        .toList();
  }

  public List<Rule> getStations() {
    List<Rule> rules = new ArrayList<>();
    double labelled = Double.NEGATIVE_INFINITY;
    for (Corridor.Mark station : stations) {
      double y = y(station.km());
      boolean room = y - labelled >= LABEL_HEIGHT && (y == height || height - y >= LABEL_HEIGHT);
      rules.add(new Rule(y, room ? station.name() : ""));
      labelled = room ? y : labelled;
    }
    return rules;
  }

  public List<Train> getTrains() {
    return strokes.stream().map(this::train).toList();
  }

  public List<Band> getClosures() {
    return bands(day.closures());
  }

  public List<Band> getDoubts() {
    return bands(day.doubts());
  }

  private List<Band> bands(List<DayDiagram.Area> areas) {
    return areas.stream().filter(area -> overlaps(area.from(), area.to())).map(this::band).toList();
  }

  private Band band(DayDiagram.Area area) {
    double left = Math.max(0, x(area.from()));
    double top = y(area.fromKm());
    return new Band(
        left, Math.min(WIDTH, x(area.to())) - left, top, y(area.toKm()) - top, area.note());
  }

  private Train train(Corridor.Stroke stroke) {
    String points =
        stroke.points().stream()
            .map(point -> x(point.time()) + "," + y(point.km()))
            .collect(Collectors.joining(" "));
    Corridor.Point start = stroke.points().get(0);
    double nameY = Math.max(LABEL_HEIGHT, Math.min(height - LABEL_HEIGHT / 2, y(start.km())));
    return new Train(
        stroke.name(), stroke.extra(), points, x(start.time()) + LABEL_HEIGHT / 2, nameY);
  }

  private boolean overlaps(Instant start, Instant end) {
    return start.isBefore(to.toInstant()) && end.isAfter(from.toInstant());
  }

  private double x(Instant time) {
    return tenths(
        WIDTH
            * Duration.between(from.toInstant(), time).toSeconds()
            / Duration.between(from, to).toSeconds());
  }

  private double y(double km) {
    double lengthKm = stations.get(stations.size() - 1).km();
    return lengthKm > 0 ? Math.min(height, km / lengthKm * height) : 0;
  }

  private static ZonedDateTime hourOf(ZonedDateTime midnight, int hour) {
    return midnight.toLocalDateTime().plusHours(hour).atZone(midnight.getZone());
  }

  private static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
