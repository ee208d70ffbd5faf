package org.quakebrake.analysis.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.quakebrake.analysis.calibration.Label;
import org.quakebrake.analysis.calibration.Labels;
import org.quakebrake.analysis.simulation.Analysis;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.signal.Filter;
import org.quakebrake.core.signal.FourthOrder;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.source.TravelTimes;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.recording.Recordings;

/**
 * Plays real earthquakes again as scenarios, to the stations and at the times that recorded them.
 * It prints the table of docs/scenarios.md.
 */
class RecordedScenariosTest {
  private static final Settings SETTINGS = Settings.defaults();
  private static final double LIMIT_GAL = 40;

  /** Noto's trains were stopped by a foreshock, 13 s before the main shock. */
  private static final String AFTER_A_FORESHOCK = "202401011610";

  /** At most this many of an earthquake's stations are used, evenly from near to far. */
  private static final int MOST_STATIONS = 40;

  private static final List<String> EARTHQUAKES =
      List.of(
          "201103111446",
          "kaikoura-20161113-1102-M7.8",
          "turkey-20230206-1024-M7.6",
          "202401011610",
          "202102132308",
          "202404020424",
          "202506032218",
          "202503301018");

  /** As the agencies give them. These records start after P, or hold a foreshock. */
  private static final Map<String, String> ORIGINS =
      Map.of(
          "201103111446", "2011-03-11T05:46:18.1Z",
          "kaikoura-20161113-1102-M7.8", "2016-11-13T11:02:56.3Z",
          "202401011610", "2024-01-01T07:10:22.5Z");

  /**
   * What one set of records showed, and what the engine made of it. Times count from the origin.
   */
  private record Response(
      double logPeak,
      double strongS,
      double earlyMagnitude,
      double lastMagnitude,
      int stopped,
      double[] stopS,
      double leadS) {}

  @Test
  void scenariosShakeAndStopAsTheRealEarthquakesDid() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    List<Double> peakErrors = new ArrayList<>();
    List<Double> stopErrorsS = new ArrayList<>();
    System.out.println(
        "| Earthquake | M | Stations | Peak, gal | Duration, s | M after 3 s | Last M | Stopped | Warning, s | Stops later by, s |");
    for (String event : EARTHQUAKES) {
      Map<String, Label> labels = labels(event);
      Label label = labels.values().iterator().next();
      List<Recording> records = records(event, labels);
      Instant origin =
          ORIGINS.containsKey(event) ? Instant.parse(ORIGINS.get(event)) : origin(records, labels);
      Response real = respond(records, origin);
      Response made = respond(madeUp(label, origin, records), origin);
      double laterS =
          event.equals(AFTER_A_FORESHOCK)
              ? Double.NaN
              : median(
                  IntStream.range(0, records.size())
                      .mapToDouble(i -> made.stopS[i] - real.stopS[i]));
      print(label, records.size(), real, made, laterS);

      stopErrorsS.add(Math.abs(laterS));
      peakErrors.add(made.logPeak - real.logPeak);
      softly.assertThat(made.logPeak - real.logPeak).as("peaks of " + event).isBetween(-0.7, 0.7);
      softly.assertThat(made.strongS / real.strongS).as("length of " + event).isBetween(0.3, 2.0);
      softly
          .assertThat(made.lastMagnitude - real.lastMagnitude)
          .as("magnitude of " + event)
          .isBetween(-0.8, 0.8);
      if (!Double.isNaN(real.leadS) && !event.equals(AFTER_A_FORESHOCK)) {
        softly.assertThat(laterS).as("stops of " + event).isBetween(-15.0, 15.0);
      }
    }
    softly.assertAll();
    assertThat(median(stopErrorsS.stream().mapToDouble(error -> error))).isLessThan(5);
    assertThat(peakErrors.stream().mapToDouble(error -> error).average().orElseThrow())
        .isBetween(-0.2, 0.2);
  }

  private static void print(
      Label label, int stations, Response real, Response made, double laterS) {
    System.out.println(
        String.format(
                Locale.ROOT,
                "| %s | %.1f | %d | %.1f / %.1f | %.0f / %.0f | %.1f / %.1f | %.1f / %.1f | %d / %d | %.0f / %.0f | %.1f |",
                label.event(),
                label.magnitude(),
                stations,
                Math.pow(10, real.logPeak),
                Math.pow(10, made.logPeak),
                real.strongS,
                made.strongS,
                real.earlyMagnitude,
                made.earlyMagnitude,
                real.lastMagnitude,
                made.lastMagnitude,
                real.stopped,
                made.stopped,
                real.leadS,
                made.leadS,
                laterS)
            .replace("NaN", "–"));
  }

  private static Map<String, Label> labels(String event) {
    return Stream.of("labels/quakes.csv", "labels/abroad.csv")
        .flatMap(file -> Labels.read(SharedData.path(file)).stream())
        .filter(label -> label.event().equals(event))
        .collect(Collectors.toMap(Label::file, label -> label, (one, other) -> one, TreeMap::new));
  }

  private static List<Recording> records(String event, Map<String, Label> labels)
      throws IOException {
    List<Path> paths;
    try (Stream<Path> files = Files.walk(SharedData.path(""), 3)) {
      paths =
          files
              .filter(
                  path ->
                      path.getFileName().toString().startsWith(event)
                          || labels.containsKey(path.getFileName().toString()))
              .filter(path -> !path.getParent().endsWith(event))
              .toList();
    }
    Position epicentre = Objects.requireNonNull(labels.values().iterator().next().epicentre());
    List<Recording> all = new ArrayList<>();
    Recordings.read(paths, all::add, problem -> {}, note -> {});
    all.removeIf(
        each -> each.position() == null || !labels.containsKey(Labels.nameOf(each.file())));
    all.sort(Comparator.comparingDouble(each -> epicentre.distanceKm(place(each))));
    int count = Math.min(MOST_STATIONS, all.size());
    return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
  }

  /** The labels give no origin time, so it is the one that fits their P onsets. */
  private static Instant origin(List<Recording> records, Map<String, Label> labels) {
    TravelTimes times = new TravelTimes(SETTINGS);
    List<Instant> origins = new ArrayList<>();
    for (Recording record : records) {
      Label label = Objects.requireNonNull(labels.get(Labels.nameOf(record.file())));
      if (label.pS() != null && label.start() != null && label.distanceKm() != null) {
        origins.add(
            Seconds.after(
                label.start(), label.pS() - times.p(label.distanceKm(), label.depthKm())));
      }
    }
    origins.sort(Comparator.naturalOrder());
    return origins.get(origins.size() / 2);
  }

  private static List<Recording> madeUp(Label label, Instant origin, List<Recording> records) {
    List<Station> stations =
        records.stream()
            .map(each -> Station.of(each.station(), place(each), Station.Role.WAYSIDE))
            .toList();
    ScenarioRecords scenario =
        new ScenarioRecords(
            new Scenario(
                Objects.requireNonNull(label.magnitude()),
                Objects.requireNonNull(label.epicentre()),
                label.depthKm(),
                null),
            ScenarioVariation.USUAL.withScatter("scatter", 0),
            origin,
            stations,
            SETTINGS,
            SiteAmplification.UNKNOWN);
    List<Recording> made = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      Frame real = records.get(i).samples();
      Frame frame =
          scenario
              .frame(stations.get(i), real.start(), real.length() / real.rateHz())
              .orElseThrow();
      made.add(new Recording(records.get(i).file(), place(records.get(i)), true, frame));
    }
    return made;
  }

  private static Response respond(List<Recording> records, Instant origin) {
    List<RecordAnalysis> results = Analysis.together(records, SETTINGS);
    double[] stopS = results.stream().mapToDouble(result -> stopS(result, origin)).toArray();
    return new Response(
        results.stream().mapToDouble(each -> Math.log10(each.peakGal())).average().orElseThrow(),
        median(records.stream().mapToDouble(each -> strongS(each.samples()))),
        median(results.stream().mapToDouble(each -> magnitude(each, 3))),
        median(results.stream().mapToDouble(each -> magnitude(each, 1000))),
        (int) results.stream().filter(result -> !result.orders().isEmpty()).count(),
        stopS,
        median(
            IntStream.range(0, stopS.length)
                .mapToDouble(
                    i ->
                        ShakingMeasures.firstReaching(records.get(i).samples(), LIMIT_GAL)
                            .map(at -> Seconds.between(origin, at) - stopS[i])
                            .orElse(Double.NaN))));
  }

  private static double stopS(RecordAnalysis result, Instant origin) {
    return result.orders().stream()
        .filter(order -> order.kind() == Order.Kind.STOP)
        .mapToDouble(order -> Seconds.between(origin, result.start()) + order.atS())
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The largest of the estimates that stood so long after each of the station's onsets. */
  private static double magnitude(RecordAnalysis result, double afterS) {
    return result.detections().stream()
        .flatMap(
            trigger ->
                trigger.estimates().stream()
                    .filter(estimate -> estimate.atS() <= trigger.pS() + afterS)
                    .reduce((earlier, later) -> later)
                    .stream())
        .mapToDouble(RecordAnalysis.Estimate::magnitude)
        .max()
        .orElse(Double.NaN);
  }

  /** The time in which from 5% to 75% of the horizontal energy below 5 Hz arrives. */
  private static double strongS(Frame record) {
    double[] energy = new double[record.length()];
    for (double[] channel : List.of(record.ns(), record.ew())) {
      Filter alarm = FourthOrder.alarm(record.rateHz()).floating();
      double offset = Arrays.stream(channel).average().orElse(0);
      for (int i = 0; i < channel.length; i++) {
        energy[i] += Math.pow(alarm.next(channel[i] - offset), 2);
      }
    }
    Arrays.parallelPrefix(energy, Double::sum);
    double all = energy[energy.length - 1];
    return (double)
            Arrays.stream(energy).filter(sum -> sum > 0.05 * all && sum < 0.75 * all).count()
        / record.rateHz();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static Position place(Recording record) {
    return Objects.requireNonNull(record.position());
  }
}
