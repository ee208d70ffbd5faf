package org.quakebrake.core.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Detection.Verdict;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;

/** A made-up record that is built up wave by wave, and what a station's monitor says about it. */
final class SyntheticTrace {
  static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  static final Position PLACE = new Position(38, 141);

  private final Frame frame;
  private Settings settings = Settings.defaults();
  private Station.Role role = Station.Role.WAYSIDE;

  SyntheticTrace(Frame frame) {
    this.frame = frame;
  }

  static SyntheticTrace calm(double seconds) {
    return calm(seconds, 100, 0.01);
  }

  static SyntheticTrace calm(double seconds, double rateHz, double noiseGal) {
    Random random = new Random(7);
    double[][] channels = new double[3][(int) (seconds * rateHz)];
    for (double[] channel : channels) {
      Arrays.setAll(channel, i -> noiseGal * random.nextGaussian());
    }
    return new SyntheticTrace(new Frame("S", START, rateHz, channels[0], channels[1], channels[2]));
  }

  static SyntheticTrace of(double seconds, double rateHz, Disturbance... disturbances) {
    Station station = Station.of("S", PLACE, Station.Role.WAYSIDE);
    return new SyntheticTrace(
        new Ground(1).with(disturbances).frame(station, START, rateHz, (int) (seconds * rateHz)));
  }

  /** An earthquake to the north-east, 10 km deep. */
  static Quake quake(double originS, double km, double magnitude) {
    return new Quake(at(originS), PLACE.moved(45, km), 10, magnitude);
  }

  static Instant at(double seconds) {
    return Seconds.after(START, seconds);
  }

  static double seconds(Instant time) {
    return Seconds.between(START, time);
  }

  static double sine(double hz, double t) {
    return Math.sin(2 * Math.PI * hz * t);
  }

  /** Adds a wave from a time on, with a share of it on each channel. */
  SyntheticTrace add(double fromS, double up, double north, double east, DoubleUnaryOperator wave) {
    for (int i = (int) Math.round(fromS * frame.rateHz()); i < frame.length(); i++) {
      double gal = wave.applyAsDouble(Math.max(0, i / frame.rateHz() - fromS));
      frame.ud()[i] += up * gal;
      frame.ns()[i] += north * gal;
      frame.ew()[i] += east * gal;
    }
    return this;
  }

  /** Adds a P wave of 6 Hz with the envelope B·t·exp(−A·t), from a direction. */
  SyntheticTrace pWave(double onsetS, double b, double a, double backAzimuthDeg) {
    double away = Math.toRadians(backAzimuthDeg + 180);
    return add(
        onsetS,
        1,
        0.4 * Math.cos(away),
        0.4 * Math.sin(away),
        t -> b * t * Math.exp(-a * t) * sine(6, t));
  }

  SyntheticTrace clippedAt(double gal) {
    for (double[] channel : List.of(frame.ud(), frame.ns(), frame.ew())) {
      Arrays.setAll(channel, i -> Math.max(-gal, Math.min(gal, channel[i])));
    }
    return this;
  }

  SyntheticTrace set(String key, Object value) {
    settings = settings.with(key, value.toString());
    return this;
  }

  SyntheticTrace atHome() {
    role = Station.Role.HOME;
    return this;
  }

  Frame frame() {
    return frame;
  }

  List<Observation> observe(List<Frame> frames) {
    List<Observation> observations = new ArrayList<>();
    frames.forEach(
        new StationMonitor(Station.of("S", PLACE, role), settings, observations::add)::accept);
    return observations;
  }

  List<Detection> detections() {
    return all(Detection.class);
  }

  List<Shaking> shakings() {
    return all(Shaking.class);
  }

  /** The last word on each trigger. */
  List<Detection> triggers() {
    Map<Instant, Detection> last = new TreeMap<>();
    detections().forEach(detection -> last.put(detection.onset(), detection));
    return List.copyOf(last.values());
  }

  List<Detection> earthquakes() {
    return triggers().stream()
        .filter(detection -> detection.verdict() == Verdict.EARTHQUAKE)
        .toList();
  }

  Detection earthquake() {
    List<Detection> earthquakes = earthquakes();
    assertThat(earthquakes).hasSize(1);
    return earthquakes.get(0);
  }

  StationEstimate estimate() {
    return Objects.requireNonNull(earthquake().estimate());
  }

  double peakGal() {
    return shakings().stream().mapToDouble(Shaking::gal).max().orElseThrow();
  }

  /** When 40 gal was first predicted; infinite if never. */
  double warnedS() {
    return detections().stream()
        .filter(
            detection ->
                detection.verdict() == Verdict.EARTHQUAKE && detection.predictedGal() >= 40)
        .mapToDouble(detection -> seconds(detection.at()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** When 40 gal was first reported; infinite if never. */
  double measuredS() {
    return shakings().stream()
        .filter(shaking -> shaking.gal() >= 40)
        .mapToDouble(shaking -> seconds(shaking.at()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private <T> List<T> all(Class<T> type) {
    return observe(List.of(frame)).stream().filter(type::isInstance).map(type::cast).toList();
  }
}
