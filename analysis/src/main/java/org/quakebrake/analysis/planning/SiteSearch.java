package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Picks, one by one, the site that adds most to the mean warning. A site's gain only falls as
 * others are built, so it is worked out again only when it might still be the best.
 */
final class SiteSearch {
  /** An earthquake's segments that reach their limits, and when each is stopped so far. */
  private record Strong(
      DrawnEarthquake quake, List<QuickEngine.Exposure> exposures, double[] stopS) {}

  /** A candidate's gain, as it stood when {@code built} sites had been chosen. */
  private record Offer(int candidate, double gain, int built) {}

  /** A chosen candidate. */
  record Choice(PlannedStation site, double gainS, String segment, double segmentGainS) {}

  private final QuickEngine engine;
  private final List<PlannedSegment> segments;
  private final List<Strong> strong = new ArrayList<>();
  private final double[] strongPerYear;

  SiteSearch(QuickEngine engine, List<PlannedSegment> segments) {
    this.engine = engine;
    this.segments = segments;
    strongPerYear = new double[segments.size()];
  }

  /** Takes what the present network does in one earthquake. */
  void add(DrawnEarthquake quake, List<QuickNetwork.Stop> stops) {
    List<QuickNetwork.Stop> needed =
        stops.stream().filter(stop -> stop.exposure().strong()).toList();
    if (!needed.isEmpty()) {
      // A stop after the limit is worth no more than none.
      strong.add(
          new Strong(
              quake,
              needed.stream().map(QuickNetwork.Stop::exposure).toList(),
              needed.stream()
                  .mapToDouble(stop -> Math.min(stop.atS(), stop.exposure().limitS()))
                  .toArray()));
      needed.forEach(stop -> strongPerYear[stop.exposure().segment().index()] += quake.perYear);
    }
  }

  /** Fewer than {@code count} where no more would gain anything. */
  List<Choice> choose(List<PlannedStation> candidates, int count, DoubleConsumer progress) {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer offer) -> -offer.gain())
                .thenComparingInt(Offer::candidate));
    for (int index = 0; index < candidates.size(); index++) {
      progress.accept(0.5 * index / candidates.size());
      offers.add(new Offer(index, sum(gains(candidates.get(index), false)), 0));
    }
    List<Choice> chosen = new ArrayList<>();
    while (chosen.size() < count && !offers.isEmpty() && offers.element().gain() > 0) {
      progress.accept(0.5 + 0.5 * chosen.size() / count);
      Offer offer = offers.remove();
      PlannedStation site = candidates.get(offer.candidate());
      if (offer.built() == chosen.size()) {
        chosen.add(choice(site, gains(site, true)));
      } else {
        offers.add(new Offer(offer.candidate(), sum(gains(site, false)), chosen.size()));
      }
    }
    return chosen;
  }

  private Choice choice(PlannedStation site, double[] gains) {
    int best =
        IntStream.range(0, gains.length)
            .filter(segment -> gains[segment] > 0)
            .boxed()
            .max(Comparator.comparingDouble(segment -> gains[segment] / strongPerYear[segment]))
            .orElseThrow();
    return new Choice(
        site,
        sum(gains) / sum(strongPerYear),
        segments.get(best).segment().id(),
        gains[best] / strongPerYear[best]);
  }

  /** The seconds a year that a site adds to each segment. If it is built, they are kept. */
  private double[] gains(PlannedStation site, boolean build) {
    double[] gains = new double[segments.size()];
    for (Strong each : strong) {
      double earliestS = engine.earliestS(each.quake(), site.place());
      QuickEngine.Waves waves = null;
      for (int index = 0; index < each.stopS().length; index++) {
        if (earliestS < each.stopS()[index]) {
          waves = waves == null ? engine.waves(each.quake(), site.place()) : waves;
          QuickEngine.Exposure exposure = each.exposures().get(index);
          int segment = exposure.segment().index();
          double stopS = engine.estimatedS(each.quake(), exposure, waves);
          PlannedStation.Link link = site.links().get(segment);
          if (link != null) {
            stopS = Math.min(stopS, engine.localS(each.quake(), exposure, waves, link));
          }
          double gainS = Math.max(0, each.stopS()[index] - stopS);
          gains[segment] += each.quake().perYear * gainS;
          each.stopS()[index] -= build ? gainS : 0;
        }
      }
    }
    return gains;
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
