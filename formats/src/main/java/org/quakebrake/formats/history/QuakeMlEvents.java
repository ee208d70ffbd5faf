package org.quakebrake.formats.history;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.HypocentreRules;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Dates;
import org.quakebrake.formats.input.Numbers;
import org.quakebrake.formats.input.SafeXml;

/** Reads each QuakeML event's preferred origin and magnitude, one event at a time. */
final class QuakeMlEvents {
  /** An element, with only its local name, its {@code publicID} and its own text. */
  private record Node(String name, String id, String text, List<Node> children) {
    Stream<Node> all(String child) {
      return children.stream().filter(node -> node.name().equals(child));
    }

    String text(String child) {
      return all(child).findFirst().map(Node::text).orElse("");
    }

    String value(String quantity) {
      return all(quantity).findFirst().map(node -> node.text("value")).orElse("");
    }

    Optional<Node> preferred(String child, String reference) {
      return all(child)
          .filter(node -> node.id().equals(text(reference)))
          .findFirst()
          .or(() -> all(child).min(Comparator.comparing(Node::isRejected)));
    }

    boolean isRejected() {
      return CatalogueEntries.meansWithdrawn(text("evaluationStatus"));
    }
  }

  private QuakeMlEvents() {}

  static void read(String source, byte[] bytes, CatalogueEntries findings) {
    XMLStreamReader xml = SafeXml.stream(source, bytes);
    double deepestKm = 0;
    try {
      xml.nextTag();
      if (!xml.getLocalName().equalsIgnoreCase("quakeml")) {
        throw new BadInputException(source, Phrase.of("catalogue.notQuakeMl"));
      }
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("event")) {
          Phrase place = Phrase.line(source, xml.getLocation().getLineNumber());
          Node event = element(xml);
          if (isWithdrawn(event)) {
            findings.addWithdrawn();
            continue;
          }
          Optional<Hypocentre> found = hypocentre(place, event);
          found.ifPresentOrElse(findings::add, findings::addUnlocated);
          deepestKm = Math.max(deepestKm, found.map(Hypocentre::depthKm).orElse(0.0));
        }
      }
    } catch (XMLStreamException e) {
      throw SafeXml.problem(source, e);
    }
    if (deepestKm > 0 && deepestKm < 1) {
      findings.remark(Phrase.of("catalogue.shallow"));
    }
  }

  private static boolean isWithdrawn(Node event) {
    return CatalogueEntries.meansWithdrawn(event.text("type"))
        || event.preferred("origin", "preferredOriginID").filter(Node::isRejected).isPresent();
  }

  private static Optional<Hypocentre> hypocentre(Phrase place, Node event) {
    Double magnitude =
        event
            .preferred("magnitude", "preferredMagnitudeID")
            .filter(node -> !node.isRejected())
            .map(node -> number(place, node, "mag"))
            .orElse(null);
    return event
        .preferred("origin", "preferredOriginID")
        .map(origin -> located(place, origin, magnitude));
  }

  private static @Nullable Hypocentre located(
      Phrase place, Node origin, @Nullable Double magnitude) {
    Double latitude = number(place, origin, "latitude");
    Double longitude = number(place, origin, "longitude");
    Double depthM = number(place, origin, "depth");
    if (latitude == null || longitude == null) {
      return null;
    }
    Instant time =
        Dates.parse(place, origin.value("time"), ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS);
    return HypocentreRules.checked(
        place,
        new Hypocentre(
            time,
            latitude,
            Coordinates.longitude(longitude),
            depthM == null ? null : Math.round(depthM * 1000) / 1e6,
            magnitude));
  }

  private static @Nullable Double number(Phrase place, Node node, String quantity) {
    String text = node.value(quantity);
    if (text.isEmpty() || text.equals("NaN")) {
      return null;
    }
    double value = Numbers.plainOrNan(text);
    if (Double.isNaN(value)) {
      throw new BadInputException(
          place, Phrase.of("value.namedNotANumber", quantity, Text.quote(text)));
    }
    return value;
  }

  private static Node element(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    String id = Objects.requireNonNullElse(xml.getAttributeValue(null, "publicID"), "");
    StringBuilder text = new StringBuilder();
    List<Node> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(xml));
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return new Node(name, id, text.toString().strip(), children);
  }
}
