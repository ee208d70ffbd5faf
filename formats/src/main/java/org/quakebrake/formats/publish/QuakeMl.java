package org.quakebrake.formats.publish;

import static org.quakebrake.formats.publish.XmlOut.decimal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;

/** An alert as a QuakeML 1.2 event, with its origin, magnitude and picks. */
public final class QuakeMl {
  /** The schema's limit on network and station codes. */
  private static final int CODE_LENGTH = 8;

  private final XmlOut xml = new XmlOut();
  private final Alert alert;
  private final String root;
  private final List<Pick> picks = new ArrayList<>();

  private record Pick(String id, String station, String phase, Instant time) {}

  private QuakeMl(Alert alert) {
    this.alert = alert;
    this.root = "smi:quakebrake/" + alert.id();
    for (Detection detection : alert.picks()) {
      if (detection.verdict() == Detection.Verdict.EARTHQUAKE) {
        picks.add(
            new Pick(root + "/pick/" + picks.size(), detection.station(), "P", detection.onset()));
        if (detection.sArrival() != null) {
          picks.add(
              new Pick(
                  root + "/pick/" + picks.size(), detection.station(), "S", detection.sArrival()));
        }
      }
    }
  }

  public static String of(Alert alert, Status status) {
    QuakeMl document = new QuakeMl(alert);
    XmlOut xml = document.xml;
    xml.element(
        "q:quakeml",
        () -> {
          xml.attribute("xmlns:q", "http://quakeml.org/xmlns/quakeml/1.2");
          xml.attribute("xmlns", "http://quakeml.org/xmlns/bed/1.2");
          document.resource(
              "eventParameters",
              document.root + "/parameters",
              () -> document.resource("event", document.root, () -> document.event(status)));
        });
    return xml.finish();
  }

  private void event(Status status) {
    boolean unreal =
        alert.reason() == ReleaseReason.NOISE || alert.reason() == ReleaseReason.SOURCE_CANCELLED;
    xml.text("type", unreal ? "not existing" : "earthquake");
    xml.element(
        "comment",
        () ->
            xml.text(
                "text", "status: " + status.wireName() + "; state: " + alert.state().wireName()));
    xml.element(
        "creationInfo",
        () -> {
          xml.text("agencyID", "QuakeBrake");
          xml.text("creationTime", alert.updated());
        });
    picks.forEach(pick -> resource("pick", pick.id(), () -> pick(pick)));
    SourceEstimate source = alert.estimate();
    if (source != null) {
      xml.text("preferredOriginID", root + "/origin");
      xml.text("preferredMagnitudeID", root + "/magnitude");
      resource("origin", root + "/origin", () -> origin(source));
      resource("magnitude", root + "/magnitude", () -> magnitude(source));
    }
  }

  /**
   * A station named NETWORK.STATION gives both codes. The comment keeps a name that is too long for
   * them.
   */
  private void pick(Pick pick) {
    List<String> codes = List.of(pick.station().split("\\.", -1));
    quantity("time", pick.time());
    xml.element(
        "waveformID",
        () -> {
          xml.attribute("networkCode", codes.size() > 1 ? code(codes.get(0)) : "");
          xml.attribute("stationCode", code(codes.get(codes.size() > 1 ? 1 : 0)));
        });
    xml.text("phaseHint", pick.phase());
    xml.text("evaluationMode", "automatic");
    xml.element("comment", () -> xml.text("text", "station: " + pick.station()));
  }

  private void origin(SourceEstimate source) {
    quantity("time", source.origin());
    quantity("latitude", decimal(source.epicentre().latitude(), 4));
    quantity("longitude", decimal(source.epicentre().longitude(), 4));
    quantity("depth", decimal(source.depthKm() * 1000, 0));
    xml.element(
        "originUncertainty",
        () -> {
          xml.text("horizontalUncertainty", decimal(source.uncertaintyKm() * 1000, 0));
          xml.text("preferredDescription", "horizontal uncertainty");
        });
    xml.element("quality", () -> xml.text("usedStationCount", source.stations()));
    xml.text("evaluationMode", "automatic");
    picks.forEach(
        pick ->
            resource(
                "arrival",
                pick.id() + "/arrival",
                () -> {
                  xml.text("pickID", pick.id());
                  xml.text("phase", pick.phase());
                }));
  }

  private void magnitude(SourceEstimate source) {
    xml.element(
        "mag",
        () -> {
          xml.text("value", decimal(source.magnitude(), 2));
          xml.text("uncertainty", decimal(source.magnitudeUncertainty(), 2));
        });
    xml.text("type", source.stations() == 0 ? "Mj" : "M");
    xml.text("originID", root + "/origin");
    xml.text("stationCount", source.stations());
    xml.text("evaluationMode", "automatic");
  }

  private void resource(String name, String id, Runnable content) {
    xml.element(
        name,
        () -> {
          xml.attribute("publicID", id);
          content.run();
        });
  }

  private void quantity(String name, Object value) {
    xml.element(name, () -> xml.text("value", value));
  }

  private static String code(String text) {
    return text.substring(0, Math.min(CODE_LENGTH, text.length()));
  }
}
