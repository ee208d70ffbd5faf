package org.quakebrake.cli.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.ShakingField;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.shaking.TrackGrid;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;

/**
 * One update of the shaking along the track, with every station triggered and all track in reach.
 */
final class ShakingBench {
  private static final Instant ORIGIN = Instant.parse("2026-03-10T12:00:00Z");
  private static final int STATIONS = 1000;

  /** Of 18.5 km each. */
  private static final int SEGMENTS = 163;

  /** By now P has reached the farthest station. */
  private static final int FROM_S = 35;

  private static final int UPDATES = 600;
  private static final int WARM_UP = 200;
  private static final double TARGET_MS = 20;

  private ShakingBench() {}

  static void run(Settings settings, Consumer<BenchResult> figures) {
    List<Station> stations = SyntheticNetwork.stations(STATIONS);
    TrackGrid grid =
        new TrackGrid(
            settings,
            stations,
            new Segments(SyntheticNetwork.segments(SEGMENTS)),
            SiteAmplification.UNKNOWN);
    Quake quake = SyntheticNetwork.quake(ORIGIN);
    ShakingField field = new ShakingField(ORIGIN);
    SplittableRandom random = new SplittableRandom(1);
    double[] gal = new double[STATIONS];
    Arrays.setAll(
        gal,
        i ->
            quake.peakGal(stations.get(i).position()) * Math.pow(10, random.nextGaussian(0, 0.25)));
    // The update waits for nothing, so its processor time is its length on a free machine.
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    double[] ms = new double[UPDATES];
    for (int update = 0; update < UPDATES; update++) {
      Instant now = Seconds.after(ORIGIN, FROM_S + update / 10.0);
      for (int i = update % 10; i < STATIONS; i += 10) {
        report(field, quake, stations.get(i), gal[i], now);
      }
      SourceEstimate source =
          new SourceEstimate(
              now, ORIGIN, quake.epicentre(), quake.depthKm(), quake.magnitude(), 5, 0.3, STATIONS);
      long before = thread.getCurrentThreadCpuTime();
      field.update(grid, source);
      ms[update] = (double) (thread.getCurrentThreadCpuTime() - before) / 1e6;
    }
    double[] warm = Arrays.stream(ms).skip(WARM_UP).sorted().toArray();
    figures.accept(
        BenchResult.of(
                "Shaking update, 3,000 km and 1,000 stations, p95",
                warm[warm.length * 95 / 100],
                "ms")
            .atMost(TARGET_MS)
            .beside("median", warm[warm.length / 2]));
  }

  private static void report(
      ShakingField field, Quake quake, Station station, double gal, Instant now) {
    Instant onset = quake.pArrival(station.position());
    field.foretell(
        new Detection(
            station.id(), now, onset, Detection.Verdict.EARTHQUAKE, null, gal, null, List.of()));
    double sinceS = Seconds.between(quake.sArrival(station.position()), now);
    double share = sinceS < 0 ? 0.2 : Math.exp(-sinceS / 15);
    field.measure(new Shaking(station.id(), now, share * gal, 4, gal / 10, false));
  }
}
