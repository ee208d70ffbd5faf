package org.quakebrake.core.detection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;

/**
 * What the methods saw in the first seconds of a P wave, for plots. All arrays start at the onset.
 *
 * @param timeS seconds since the onset
 * @param envelopeGal the envelope V of the vertical
 * @param fittedGal B·t·exp(−A·t)
 * @param north with {@code east}, the particle motion as the direction window weighs it, on a
 *     common scale; empty without both horizontals
 */
@SuppressWarnings("ArrayRecordComponent")
public record OnsetTrace(
    double[] timeS,
    double[] envelopeGal,
    double[] fittedGal,
    double envelopeA,
    double envelopeB,
    double[] north,
    double[] east,
    @Nullable Double backAzimuthDeg) {

  /** The trace of a record that starts before the onset; empty where it does not hold the onset. */
  public static OnsetTrace of(Frame record, Instant onset, Settings settings) {
    long first = Math.round(Seconds.between(record.start(), onset) * record.rateHz());
    double[] none = {};
    if (first < 0 || first >= record.ud().length) {
      return new OnsetTrace(none, none, none, 0, 0, none, none, null);
    }
    Station station = Station.of(record.station(), new Position(0, 0), Station.Role.WAYSIDE);
    StationSetup site = StationSetup.of(station, settings, record);
    int calm = (int) Math.min(first, site.clock().samples(WaveMeter.CALM_S));
    int from = (int) first - calm;
    RecentSamples recent = new RecentSamples(calm + 1);
    feed(record, from, from + calm + 1, recent);
    List<double[]> motion = new ArrayList<>();

    WaveMeter meter =
        new WaveMeter(site, recent, calm, (u, n, e) -> motion.add(new double[] {n, e}));
    int window = site.clock().samples(settings.get(EstimateSettings.ENVELOPE_WINDOW_S));
    double[] envelope = new double[(int) Math.min(window, record.ud().length - first)];
    envelope[0] = meter.envelopeGal();
    for (int i = 1; i < envelope.length; i++) {
      feed(record, from + calm + i, from + calm + i + 1, meter);
      envelope[i] = meter.envelopeGal();
    }
    Reading reading = meter.read(record.ns().length > 0 && record.ew().length > 0);
    if (reading.backAzimuthDeg() == null) {
      motion.clear();
    }
    EnvelopeFit fit = reading.envelope();
    double[] timeS =
        IntStream.rangeClosed(1, envelope.length).mapToDouble(i -> i / record.rateHz()).toArray();
    return new OnsetTrace(
        timeS,
        envelope,
        Arrays.stream(timeS).map(fit::galAt).toArray(),
        fit.a(),
        fit.b(),
        column(motion, 0),
        column(motion, 1),
        reading.backAzimuthDeg());
  }

  private static void feed(Frame record, int from, int to, SampleSink sink) {
    for (int i = from; i < to; i++) {
      sink.add(sample(record.ud(), i), sample(record.ns(), i), sample(record.ew(), i));
    }
  }

  private static double sample(double[] channel, int index) {
    return index < channel.length && Double.isFinite(channel[index]) ? channel[index] : 0;
  }

  private static double[] column(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).toArray();
  }
}
