package org.quakebrake.formats.publish;

import static org.quakebrake.formats.publish.XmlOut.decimal;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.source.SourceEstimate;

/**
 * An alert as a Common Alerting Protocol 1.2 message. Its first state is an Alert; each later one
 * is an Update or a Cancel that refers to those before it.
 */
public final class Cap {
  /** A message about a stop that stands is good for this long; one about a past alert, less. */
  private static final Duration ACTIVE_FOR = Duration.ofDays(1);

  private static final Duration ENDED_FOR = Duration.ofHours(1);
  private static final int MOST_REFERENCES = 200;

  /** CAP allows no fractions and no Z, and spells UTC with a minus. */
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss'-00:00'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** Who publishes, and for which railway. */
  public record Publisher(String sender, Status status, Segments segments) {}

  private final XmlOut xml = new XmlOut();
  private final Alert alert;
  private final List<Hold> holds;
  private final Publisher publisher;

  /** When each message was sent. They follow from the record, so every node names the same. */
  private final NavigableSet<Instant> moments = new TreeSet<>();

  private Cap(Alert alert, List<Hold> holds, List<SourceEstimate> estimates, Publisher publisher) {
    this.alert = alert;
    this.holds = holds;
    this.publisher = publisher;
    Stream.of(
            Stream.of(alert.opened()),
            estimates.stream().map(SourceEstimate::at),
            holds.stream().map(Hold::began),
            holds.stream().flatMap(hold -> Stream.ofNullable(hold.lift())).map(Lift::at),
            Stream.of(alert.updated()).filter(any -> alert.state() != Alert.State.ACTIVE))
        .flatMap(Function.identity())
        .map(moment -> Seconds.later(moment, alert.opened()).truncatedTo(ChronoUnit.MILLIS))
        .forEach(moments::add);
  }

  /** The newest message of an alert that has had these holds and estimates. */
  public static String of(
      Alert alert, List<Hold> holds, List<SourceEstimate> estimates, Publisher publisher) {
    return new Cap(alert, holds, estimates, publisher).message();
  }

  private String identifier(Instant sent, Alert.State state) {
    return state == Alert.State.ACTIVE && sent.equals(moments.first())
        ? alert.id()
        : alert.id() + "." + sent.toEpochMilli() + "." + state.wireName();
  }

  /** A reader may have fetched any of the earlier messages, so all are named. */
  private String references() {
    Stream<Instant> newest =
        moments.headSet(moments.last(), false).descendingSet().stream().limit(MOST_REFERENCES);
    return Stream.concat(Stream.of(moments.first()), newest)
        .distinct()
        .sorted()
        .map(
            sent ->
                String.join(
                    ",",
                    publisher.sender(),
                    identifier(sent, Alert.State.ACTIVE),
                    TIME.format(sent)))
        .collect(Collectors.joining(" "));
  }

  private String message() {
    Instant sent = moments.last();
    boolean first = alert.state() == Alert.State.ACTIVE && moments.size() == 1;
    xml.element(
        "alert",
        () -> {
          xml.attribute("xmlns", "urn:oasis:names:tc:emergency:cap:1.2");
          xml.text("identifier", identifier(sent, alert.state()));
          xml.text("sender", publisher.sender());
          xml.text("sent", TIME.format(sent));
          xml.text("status", publisher.status() == Status.ACTUAL ? "Actual" : "Exercise");
          xml.text(
              "msgType",
              first ? "Alert" : alert.state() == Alert.State.CANCELLED ? "Cancel" : "Update");
          xml.text("scope", "Public");
          if (alert.reason() != null) {
            xml.text("note", alert.reason());
          }
          if (!first) {
            xml.text("references", references());
          }
          xml.text("incidents", alert.id());
          xml.element("info", () -> info(Locale.ENGLISH));
          xml.element("info", () -> info(Locale.JAPANESE));
        });
    return xml.finish();
  }

  private void info(Locale language) {
    boolean japanese = language.equals(Locale.JAPANESE);
    List<String> stopped =
        holds.stream().filter(Hold::stands).map(Hold::segment).distinct().toList();
    boolean measured =
        holds.stream().anyMatch(hold -> hold.measured() != null && hold.measured().atLimit());
    boolean active = alert.state() == Alert.State.ACTIVE;
    xml.text("language", japanese ? "ja-JP" : "en-US");
    xml.text("category", "Geo");
    xml.text("category", "Transport");
    xml.text("event", japanese ? "地震" : "Earthquake");
    xml.text("responseType", !active ? "AllClear" : stopped.isEmpty() ? "Monitor" : "Execute");
    xml.text("urgency", active ? "Immediate" : "Past");
    xml.text("severity", CapSeverity.of(alert, holds).word());
    xml.text(
        "certainty",
        measured ? "Observed" : alert.state() == Alert.State.CANCELLED ? "Unlikely" : "Likely");
    xml.text("expires", TIME.format(moments.last().plus(active ? ACTIVE_FOR : ENDED_FOR)));
    xml.text("senderName", "QuakeBrake");
    xml.text(
        "headline",
        (japanese ? "地震により停止中の区間: " : "Line segments stopped for an earthquake: ")
            + stopped.size());
    if (!holds.isEmpty()) {
      xml.text(
          "description",
          holds.stream()
              .map(
                  hold ->
                      hold.segment()
                          + ": "
                          + Explanation.of(
                              hold.lift() == null ? hold.evidence() : hold.lift().evidence(),
                              language))
              .collect(Collectors.joining("\n")));
    }
    stopped.forEach(segment -> parameter("stoppedSegment", segment));
    SourceEstimate source = alert.estimate();
    if (source != null) {
      parameter("magnitude", decimal(source.magnitude(), 1));
      if (alert.heldMagnitude() != null) {
        parameter("heldMagnitude", decimal(alert.heldMagnitude(), 1));
      }
      parameter("depthKm", decimal(source.depthKm(), 0));
      parameter("originTime", TIME.format(source.origin()));
      if (alert.damageRadiusKm() > 0) {
        area(
            japanese ? "被害想定範囲" : "Estimated damage area",
            source.epicentre(),
            alert.damageRadiusKm());
      }
    }
    holds.stream()
        .map(Hold::segment)
        .distinct()
        .filter(segment -> !active || stopped.contains(segment))
        .flatMap(segment -> publisher.segments().find(segment).stream())
        .forEach(this::area);
  }

  /** A stop may lie outside the damage area, or have none, so each segment is an area too. */
  private void area(Segment segment) {
    Polyline way = publisher.segments().way(segment.id()).orElseThrow();
    Position middle = way.at(way.lengthKm() / 2);
    double radiusKm = segment.path().stream().mapToDouble(middle::distanceKm).max().orElse(0);
    area(segment.name(), middle, Math.ceil(radiusKm));
  }

  private void area(String name, Position centre, double radiusKm) {
    xml.element(
        "area",
        () -> {
          xml.text("areaDesc", name);
          xml.text(
              "circle",
              decimal(centre.latitude(), 4)
                  + ","
                  + decimal(centre.longitude(), 4)
                  + " "
                  + decimal(radiusKm, 1));
        });
  }

  private void parameter(String name, String value) {
    xml.element(
        "parameter",
        () -> {
          xml.text("valueName", name);
          xml.text("value", value);
        });
  }
}
