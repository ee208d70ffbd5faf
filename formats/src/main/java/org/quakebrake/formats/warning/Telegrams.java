package org.quakebrake.formats.warning;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.SafeXml;
import org.w3c.dom.Element;

/** Reads the early-warning telegrams of JMA's disaster-prevention XML. */
public final class Telegrams {
  /** Real telegrams are under 100 KB. */
  public static final int MOST_BYTES = 2 << 20;

  private static final String EARLY_WARNING = "緊急地震速報";
  private static final String IN_EARNEST = "通常";
  private static final String CANCELLATION = "取消";
  private static final String ASSUMED = "仮定震源要素";

  /** The product code is not in the XML, but each has its own title. */
  private static final Map<String, String> PRODUCT_BY_TITLE =
      Map.of(
          "緊急地震速報配信テスト",
          "VXSE42",
          "緊急地震速報（警報）",
          "VXSE43",
          "緊急地震速報（予報）",
          "VXSE44",
          "緊急地震速報（地震動予報）",
          "VXSE45");

  private static final Map<String, Double> LEAST_INTENSITY_BY_CLASS =
      Map.of(
          "0", 0.0, "1", 0.5, "2", 1.5, "3", 2.5, "4", 3.5, "5-", 4.5, "5+", 5.0, "6-", 5.5, "6+",
          6.0, "7", 6.5);

  /** ISO 6709: degrees north, degrees east and, if known, metres up. */
  private static final Pattern COORDINATE =
      Pattern.compile(
          "([+-]\\d{1,2}(?:\\.\\d{1,8})?)([+-]\\d{1,3}(?:\\.\\d{1,8})?)([+-]\\d{1,6})?/");

  private static final Pattern MAGNITUDE = Pattern.compile("-?\\d(\\.\\d{1,3})?");

  private final String source;
  private final Element report;

  private Telegrams(String source, Element report) {
    this.source = source;
    this.report = report;
  }

  public static Warning read(String source, byte[] xml) {
    if (xml.length > MOST_BYTES) {
      throw Limits.tooLarge(source, MOST_BYTES);
    }
    return new Telegrams(source, SafeXml.document(source, xml).getDocumentElement()).warning();
  }

  private Warning warning() {
    String title = required("Control/Title");
    if (!title.startsWith(EARLY_WARNING)) {
      throw problem("Control/Title", title, "an earthquake early warning");
    }
    String product = PRODUCT_BY_TITLE.getOrDefault(title, EARLY_WARNING);
    boolean drill = !required("Control/Status").equals(IN_EARNEST) || product.equals("VXSE42");
    boolean cancelled = required("Head/InfoType").equals(CANCELLATION);
    String coordinatePath = "Body/Earthquake/Hypocenter/Area/Coordinate";
    Optional<Matcher> place =
        (drill || cancelled ? text(coordinatePath) : Optional.of(required(coordinatePath)))
            .map(text -> coordinate(coordinatePath, text));
    Optional<Element> forecast = SafeXml.child(report, "Body", "Intensity", "Forecast");
    return new Warning(
        matching("Head/EventID", "[\\w.-]{1,40}", "an event id"),
        product,
        Integer.parseInt(matching("Head/Serial", "\\d{1,6}", "a serial number")),
        time("Head/ReportDateTime").orElseThrow(() -> missing("Head/ReportDateTime")),
        cancelled,
        drill,
        time("Body/Earthquake/OriginTime")
            .or(() -> time("Body/Earthquake/ArrivalTime"))
            .orElse(null),
        place
            .map(
                found ->
                    new Position(
                        Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))))
            .orElse(null),
        place
            .map(found -> found.group(3))
            .map(metres -> Math.abs(Double.parseDouble(metres)) / 1000)
            .orElse(null),
        magnitude().orElse(null),
        text("Body/Earthquake/Condition").filter(ASSUMED::equals).isPresent(),
        forecast.flatMap(Telegrams::intensity).orElse(null),
        forecast.map(Telegrams::areas).orElse(List.of()));
  }

  /** An area whose intensity is unknown is left out, and costs the others nothing. */
  private static List<AreaForecast> areas(Element forecast) {
    return SafeXml.children(forecast, "Pref").stream()
        .flatMap(prefecture -> SafeXml.children(prefecture, "Area").stream())
        .flatMap(
            area ->
                intensity(area)
                    .map(
                        highest ->
                            new AreaForecast(
                                text(area, "Code").orElse(""),
                                text(area, "Name").orElse(""),
                                highest))
                    .stream())
        .toList();
  }

  /** The higher end of a forecast range. "Over" leaves it open, and then the lower end counts. */
  private static Optional<Double> intensity(Element forecast) {
    return Stream.of("From", "To")
        .flatMap(
            end -> text(forecast, "ForecastInt/" + end).map(LEAST_INTENSITY_BY_CLASS::get).stream())
        .max(Double::compare);
  }

  private Matcher coordinate(String path, String text) {
    Matcher found = COORDINATE.matcher(text);
    if (!found.matches()
        || Math.abs(Double.parseDouble(found.group(1))) > 90
        || Math.abs(Double.parseDouble(found.group(2))) > 180) {
      throw problem(path, text, "a latitude and longitude such as +33.1+132.4-40000/");
    }
    return found;
  }

  /** JMA writes NaN where it has no magnitude. */
  private Optional<Double> magnitude() {
    String path = "Body/Earthquake/Magnitude";
    return text(path)
        .filter(text -> !text.equals("NaN"))
        .map(text -> Double.valueOf(matching(path, MAGNITUDE.pattern(), "a magnitude")));
  }

  private Optional<Instant> time(String path) {
    return text(path)
        .map(
            text -> {
              try {
                return OffsetDateTime.parse(matching(path, "\\d{4}-.*", "a time with its zone"))
                    .toInstant();
              } catch (DateTimeParseException e) {
                throw problem(path, text, "a time with its zone");
              }
            });
  }

  private String matching(String path, String form, String expected) {
    String text = required(path);
    if (!text.matches(form)) {
      throw problem(path, text, expected);
    }
    return text;
  }

  private String required(String path) {
    return text(path).orElseThrow(() -> missing(path));
  }

  private Optional<String> text(String path) {
    return text(report, path);
  }

  private static Optional<String> text(Element parent, String path) {
    return SafeXml.child(parent, path.split("/", -1))
        .map(element -> element.getTextContent().strip())
        .filter(text -> !text.isEmpty());
  }

  private BadInputException missing(String path) {
    return new BadInputException(source, path, "missing; a JMA early-warning telegram has it");
  }

  private BadInputException problem(String path, String text, String expected) {
    return new BadInputException(source, path, Text.quote(text) + " is not " + expected);
  }
}
