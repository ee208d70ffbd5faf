package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.ControlSettings;

/** Adds up a network's stops over the trial earthquakes. */
final class NetworkTally {
  /** What is lost with one station, each year. */
  private static final class Loss {
    double seconds;
    double late;
  }

  private final QuickNetwork network;
  private final LeadTally whole = new LeadTally();
  private final List<LeadTally> bySegment = new ArrayList<>();
  private final List<Map<Integer, Loss>> losses = new ArrayList<>();
  private final double[] needless;
  private final List<RatedSource> sources;
  private final double[] sourceStrong;
  private final double[] sourceSeconds;
  private double strongPerYear;
  private double needlessPerYear;

  NetworkTally(QuickNetwork network, List<RatedSource> sources) {
    this.network = network;
    this.sources = sources;
    needless = new double[network.segments().size()];
    sourceStrong = new double[sources.size()];
    sourceSeconds = new double[sources.size()];
    for (int segment = 0; segment < needless.length; segment++) {
      bySegment.add(new LeadTally());
      losses.add(new TreeMap<>());
    }
  }

  void add(DrawnEarthquake quake, List<QuickNetwork.Stop> stops) {
    double rate = quake.perYear;
    int strong = 0;
    double seconds = 0;
    for (QuickNetwork.Stop stop : stops) {
      int segment = stop.exposure().segment().index();
      if (!stop.exposure().strong()) {
        needless[segment] += rate;
        continue;
      }
      double leadS = stop.leadS();
      strong++;
      seconds += leadS;
      whole.add(leadS, rate);
      bySegment.get(segment).add(leadS, rate);
      double leftS = stop.exposure().leadS(stop.withoutS());
      if (leftS < leadS) {
        Loss loss = losses.get(segment).computeIfAbsent(stop.station(), station -> new Loss());
        loss.seconds += rate * (leadS - leftS);
        loss.late += leadS >= NetworkPlan.IN_TIME_S && leftS < NetworkPlan.IN_TIME_S ? rate : 0;
      }
    }
    if (strong > 0) {
      strongPerYear += rate;
      sourceStrong[quake.source] += rate;
      sourceSeconds[quake.source] += rate * seconds / strong;
    } else if (!stops.isEmpty()) {
      needlessPerYear += rate;
    }
  }

  NetworkPlan.Whole whole(WarningGrid grid) {
    return new NetworkPlan.Whole(
        NetworkPlan.rounded(strongPerYear),
        NetworkPlan.rounded(needlessPerYear),
        whole.inTimePct(),
        whole.quantileS(0.5),
        whole.meanS(),
        grid);
  }

  NetworkPlan.SegmentWarning segment(
      PlannedSegment planned,
      RailwayConfiguration railway,
      @Nullable Double speedKmH,
      boolean covered) {
    Segment segment = planned.segment();
    LeadTally leads = bySegment.get(planned.index());
    Double medianS = leads.quantileS(0.5);
    double braking = railway.settings().get(ControlSettings.BRAKING_KM_H_S);
    Optional<Map.Entry<Integer, Loss>> worst =
        losses.get(planned.index()).entrySet().stream()
            .max(Comparator.comparingDouble(each -> each.getValue().seconds));
    return new NetworkPlan.SegmentWarning(
        segment.id(),
        segment.name(),
        gapKm(railway.segments().way(segment.id()).orElseThrow()),
        NetworkPlan.rounded(leads.perYear()),
        NetworkPlan.rounded(needless[planned.index()]),
        leads.inTimePct(),
        medianS,
        leads.meanS(),
        leads.quantileS(0.1),
        speedKmH,
        speedKmH == null || medianS == null
            ? null
            : (Double) Math.rint(Math.max(0, speedKmH - braking * medianS)),
        worst.map(each -> network.stations().get(each.getKey()).station().id()).orElse(null),
        worst
            .map(each -> NetworkPlan.rounded(each.getValue().seconds / leads.perYear()))
            .orElse(null),
        worst.map(each -> leads.inTimePctLess(each.getValue().late)).orElse(null),
        covered);
  }

  /** The stations whose loss costs anything, worst first. */
  List<NetworkPlan.StationLoss> losses() {
    List<NetworkPlan.StationLoss> all = new ArrayList<>();
    for (int station = 0; station < network.stations().size(); station++) {
      Loss sum = new Loss();
      String worst = "";
      double worstS = 0;
      for (PlannedSegment segment : network.segments()) {
        Loss loss = losses.get(segment.index()).get(station);
        if (loss != null) {
          sum.seconds += loss.seconds;
          sum.late += loss.late;
          double seconds = loss.seconds / bySegment.get(segment.index()).perYear();
          worst = seconds > worstS ? segment.segment().name() : worst;
          worstS = Math.max(worstS, seconds);
        }
      }
      if (sum.seconds > 0) {
        all.add(
            new NetworkPlan.StationLoss(
                network.stations().get(station).station(),
                sum.seconds / whole.perYear(),
                whole.inTimePctLess(sum.late),
                worst,
                worstS));
      }
    }
    all.sort(Comparator.comparingDouble(loss -> -loss.lossS()));
    return all;
  }

  /** The sources that bring the limit, most often first. */
  List<NetworkPlan.SourceWarning> sources() {
    return IntStream.range(0, sources.size())
        .filter(index -> sourceStrong[index] > 0)
        .mapToObj(
            index ->
                new NetworkPlan.SourceWarning(
                    sources.get(index),
                    sourceStrong[index],
                    sourceSeconds[index] / sourceStrong[index]))
        .sorted(Comparator.comparingDouble(each -> -each.strongPerYear()))
        .toList();
  }

  private @Nullable Double gapKm(Polyline way) {
    if (network.stations().isEmpty()) {
      return null;
    }
    double km =
        way.steps(0.5)
            .map(
                along -> {
                  UnitVector place = UnitVector.of(way.at(along));
                  return network.stations().stream()
                      .mapToDouble(station -> station.place().vector().chordKm(place))
                      .min()
                      .orElseThrow();
                })
            .max()
            .orElseThrow();
    return (double) Math.round(10 * km) / 10;
  }
}
