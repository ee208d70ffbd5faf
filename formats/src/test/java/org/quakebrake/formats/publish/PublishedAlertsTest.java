package org.quakebrake.formats.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.Warning;
import org.xml.sax.SAXException;

class PublishedAlertsTest {
  private static final Instant OPENED = Instant.parse("2026-03-10T02:00:01.240Z");
  private static final SourceEstimate SOURCE =
      new SourceEstimate(
          OPENED, OPENED.minusSeconds(9), new Position(37.7, 141.7), 55, 7.1, 12, 0.3, 4);
  private static final Hold HOLD =
      new Hold(
          "h",
          "<b>&\u0001",
          "a",
          StopReason.P_WAVE_ESTIMATE,
          OPENED,
          Evidence.of("stop.orphan"),
          null,
          null,
          null,
          false,
          List.of(),
          null);

  private static Alert alert(Alert.State state, double updatedS, SourceEstimate estimate) {
    return alert(state, updatedS, estimate, null);
  }

  private static Alert alert(
      Alert.State state, double updatedS, SourceEstimate estimate, Warning warning) {
    List<Detection> picks =
        Stream.of("BK.VALB.40", "A-VERY-LONG-NAME")
            .map(
                station ->
                    new Detection(
                        station,
                        OPENED,
                        OPENED.minusSeconds(1),
                        Detection.Verdict.EARTHQUAKE,
                        null,
                        0,
                        OPENED.plusSeconds(7),
                        List.of()))
            .toList();
    return new Alert(
        "a93f-1",
        OPENED,
        Seconds.after(OPENED, updatedS),
        state,
        estimate,
        140,
        picks,
        warning,
        List.of(),
        state == Alert.State.CANCELLED ? ReleaseReason.NOISE : null,
        null,
        null);
  }

  @ParameterizedTest
  @CsvSource({
    "ACTIVE, 0, Alert",
    "ACTIVE, 3, Update",
    "CLOSED, 900, Update",
    "CANCELLED, 40, Cancel"
  })
  void capFollowsTheAlert(Alert.State state, double updatedS, String type) throws Exception {
    String cap = cap(alert(state, updatedS, sourceAt(updatedS)), List.of(HOLD), Status.EXERCISE);

    assertThat(cap)
        .contains(
            "<msgType>" + type + "<",
            "<status>Exercise<",
            "<circle>37.7000,141.7000 140.0<",
            "&lt;b&gt;&amp;");
    assertThat(cap.contains("<references>quakebrake,a93f-1,2026-03-10T02:00:01-00:00"))
        .isEqualTo(updatedS > 0);
    validate(cap, "CAP-v1.2.xsd");
  }

  @Test
  void quakeMlGivesTheOriginInMetresAndEveryPick() throws Exception {
    String quakeMl = QuakeMl.of(alert(Alert.State.ACTIVE, 3, SOURCE), Status.ACTUAL);

    assertThat(quakeMl)
        .contains(
            "<depth><value>55000<",
            "<mag><value>7.10<",
            "networkCode=\"BK\" stationCode=\"VALB\"",
            "/pick/3");
    validate(quakeMl, "QuakeML-1.2.xsd");
  }

  @Test
  void aFalseAlarmWithNoEstimateIsValidInBoth() throws Exception {
    Alert noise = alert(Alert.State.CANCELLED, 40, null);

    assertThat(QuakeMl.of(noise, Status.ACTUAL)).contains("not existing");
    validate(QuakeMl.of(noise, Status.ACTUAL), "QuakeML-1.2.xsd");
    validate(cap(noise, List.of(), Status.ACTUAL), "CAP-v1.2.xsd");
  }

  @ParameterizedTest
  @CsvSource({
    "4.0, , , , , , Minor",
    "5.5, , , , , , Moderate",
    "6.46, , , , , , Severe",
    "8.0, , , , , , Extreme",
    "4.0, 8.0, , , , , Extreme",
    "8.0, 4.0, 2.5, 2.5, 5, 5, Extreme",
    "4.0, 4.5, 5.5, , , , Extreme",
    "4.0, 4.5, , 4.5, , , Severe",
    "4.0, , , , 318, , Extreme",
    "4.0, , , , 30, 10, Moderate",
    "4.0, , , , , 45, Severe",
    "4.0, , , , 20, 400, Extreme"
  })
  void capsSeverityIsTheWorstThatIsKnown(
      double magnitude,
      Double jmaMagnitude,
      Double forecast,
      Double inAnArea,
      Double predictedGal,
      Double measuredGal,
      String severity)
      throws Exception {
    Warning warning =
        new Warning(
            "e",
            "VXSE45",
            1,
            OPENED,
            false,
            false,
            OPENED,
            SOURCE.epicentre(),
            10.0,
            jmaMagnitude,
            false,
            forecast,
            inAnArea == null ? List.of() : List.of(new AreaForecast("220", "", inAnArea)));
    Measured measured =
        measuredGal == null
            ? null
            : new Measured(
                "S", measuredGal, 1, 1, measuredGal >= 40, false, Measured.Inspection.NONE);
    Hold lifted =
        new Hold(
            "h",
            "s",
            "a",
            HOLD.reason(),
            OPENED,
            HOLD.evidence(),
            null,
            predictedGal,
            measured,
            false,
            List.of(),
            new Lift(OPENED, ReleaseReason.DISPATCHER, HOLD.evidence(), "desk", null, false));
    SourceEstimate source =
        new SourceEstimate(OPENED, OPENED, SOURCE.epicentre(), 10, magnitude, 12, 0.3, 4);

    String cap = cap(alert(Alert.State.CLOSED, 3, source, warning), List.of(lifted), Status.ACTUAL);

    assertThat(cap).contains("<severity>" + severity + "<");
    validate(cap, "CAP-v1.2.xsd");
  }

  @Test
  void capGivesTheMagnitudeOnWhichTheHoldsRest() {
    Alert shrunk =
        new Alert(
            "a",
            OPENED,
            OPENED,
            Alert.State.ACTIVE,
            SOURCE,
            140,
            List.of(),
            null,
            List.of(),
            null,
            null,
            7.7);

    assertThat(cap(shrunk, List.of(HOLD), Status.ACTUAL))
        .contains("<severity>Extreme<", "heldMagnitude</valueName><value>7.7<");
  }

  @Test
  void anEstimateThatWasNoiseRaisesNoSeverity() {
    assertThat(cap(alert(Alert.State.CANCELLED, 40, SOURCE), List.of(), Status.ACTUAL))
        .contains("<severity>Minor<");
  }

  @Test
  void eachCapMessageRefersToEveryOneThatAReaderMayHaveFetched() {
    List<SourceEstimate> estimates = new ArrayList<>();
    List<String> fetched = new ArrayList<>();
    Cap.Publisher publisher = new Cap.Publisher("eew@rail.example", Status.ACTUAL, Segments.NONE);
    for (double seconds : new double[] {0, 0.4, 0.5, 7, 60}) {
      Alert.State state = seconds < 60 ? Alert.State.ACTIVE : Alert.State.CANCELLED;
      estimates.add(sourceAt(Math.min(seconds, 7)));

      String cap = Cap.of(alert(state, seconds, SOURCE), List.of(HOLD), estimates, publisher);

      assertThat(textOf("references", cap)).isEqualTo(String.join(" ", fetched));
      fetched.add(
          String.join(",", "eew@rail.example", textOf("identifier", cap), textOf("sent", cap)));
    }
    assertThat(fetched).doesNotHaveDuplicates();
  }

  @Test
  void aStopWithNoEstimateHasItsSegmentAsItsAreaAndExpires() throws Exception {
    List<Position> path = List.of(new Position(38, 140), new Position(38.2, 140));
    Segments line =
        new Segments(List.of(new Segment(HOLD.segment(), "North", "Line", path, null, List.of())));

    String cap =
        Cap.of(
            alert(Alert.State.ACTIVE, 0, null),
            List.of(HOLD),
            List.of(),
            new Cap.Publisher("rail", Status.ACTUAL, line));

    assertThat(textOf("area", cap))
        .isEqualTo("<areaDesc>North</areaDesc><circle>38.1000,140.0000 12.0</circle>");
    assertThat(textOf("expires", cap)).isEqualTo("2026-03-11T02:00:01-00:00");
    validate(cap, "CAP-v1.2.xsd");
  }

  private static SourceEstimate sourceAt(double seconds) {
    return new SourceEstimate(
        Seconds.after(OPENED, seconds), SOURCE.origin(), SOURCE.epicentre(), 55, 7.1, 12, 0.3, 4);
  }

  private static String cap(Alert alert, List<Hold> holds, Status status) {
    return Cap.of(
        alert,
        holds,
        Stream.ofNullable(alert.estimate()).toList(),
        new Cap.Publisher("quakebrake", status, Segments.NONE));
  }

  private static String textOf(String element, String xml) {
    Matcher found = Pattern.compile("<" + element + ">(.*?)</" + element + ">").matcher(xml);
    return found.find() ? found.group(1) : "";
  }

  private static void validate(String xml, String schema) throws SAXException, IOException {
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    factory
        .newSchema(SharedData.path("schemas/" + schema).toFile())
        .newValidator()
        .validate(new StreamSource(new StringReader(xml)));
  }
}
