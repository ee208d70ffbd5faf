package org.quakebrake.formats.publish;

import static org.quakebrake.formats.publish.XmlOut.decimal;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.source.SourceEstimate;

/**
 * An alert as a Common Alerting Protocol 1.2 message. Its first state is an Alert; each later one
 * is an Update or a Cancel that refers to the first.
 */
public final class Cap {
  private static final String SENDER = "quakebrake";

  /** CAP allows no fractions and no Z, and spells UTC with a minus. */
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss'-00:00'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final XmlOut xml = new XmlOut();
  private final Alert alert;
  private final List<Hold> holds;

  private Cap(Alert alert, List<Hold> holds) {
    this.alert = alert;
    this.holds = holds;
  }

  public static String of(Alert alert, List<Hold> holds, Status status) {
    return new Cap(alert, holds).message(status);
  }

  private String message(Status status) {
    Instant sent =
        holds.stream()
            .map(hold -> hold.lift() == null ? hold.began() : hold.lift().at())
            .reduce(alert.updated(), Seconds::later);
    boolean first = alert.state() == Alert.State.ACTIVE && sent.equals(alert.opened());
    xml.element(
        "alert",
        () -> {
          xml.attribute("xmlns", "urn:oasis:names:tc:emergency:cap:1.2");
          xml.text(
              "identifier",
              first
                  ? alert.id()
                  : alert.id() + "." + sent.toEpochMilli() + "." + alert.state().wireName());
          xml.text("sender", SENDER);
          xml.text("sent", TIME.format(sent));
          xml.text("status", status == Status.ACTUAL ? "Actual" : "Exercise");
          xml.text(
              "msgType",
              first ? "Alert" : alert.state() == Alert.State.CANCELLED ? "Cancel" : "Update");
          xml.text("scope", "Public");
          if (alert.reason() != null) {
            xml.text("note", alert.reason());
          }
          if (!first) {
            xml.text(
                "references", String.join(",", SENDER, alert.id(), TIME.format(alert.opened())));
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
      xml.element(
          "area",
          () -> {
            xml.text("areaDesc", japanese ? "被害想定範囲" : "Estimated damage area");
            xml.text(
                "circle",
                decimal(source.epicentre().latitude(), 4)
                    + ","
                    + decimal(source.epicentre().longitude(), 4)
                    + " "
                    + decimal(alert.damageRadiusKm(), 1));
          });
    }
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
