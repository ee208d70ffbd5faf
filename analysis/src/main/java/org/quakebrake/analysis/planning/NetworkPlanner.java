package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.quakebrake.analysis.plot.Coastline;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.station.Station;

/** Works out a {@link NetworkPlan}, on the caller's thread. The same input gives the same plan. */
public final class NetworkPlanner {
  /** As for the release rule that asks the history. */
  private static final double COVERAGE_KM = 300;

  private static final int NAMED = 3;

  private final RailwayConfiguration railway;
  private final PlanRequest request;
  private final DoubleConsumer progress;
  private final PlanPlaces ground;
  private final QuickEngine engine;
  private final List<PlannedSegment> segments;
  private final List<Position> track;
  private final List<Phrase> cautions = new ArrayList<>();

  private NetworkPlanner(
      RailwayConfiguration railway, PlanRequest request, DoubleConsumer progress) {
    this.railway = railway;
    this.request = request;
    this.progress = progress;
    ground = new PlanPlaces(railway);
    engine = new QuickEngine(railway.settings());
    segments = PlannedSegment.of(railway, ground);
    track = PlannedSegment.track(segments);
  }

  /**
   * Refuses a railway with no segments, or with neither a history nor a scenario.
   *
   * @param progress is told the share done, from 0 to 1, many times a second. It may wait, or end
   *     the work by throwing.
   */
  public static NetworkPlan plan(
      RailwayConfiguration railway, PlanRequest request, DoubleConsumer progress) {
    if (railway.segments().all().isEmpty()) {
      throw new BadInputException(Phrase.of("plan.name"), Phrase.of("plan.noSegments"));
    }
    if (request.scenarios().isEmpty()
        && catalogued(railway).stream().allMatch(past -> past.magnitude() == null)) {
      throw new BadInputException(Phrase.of("plan.name"), Phrase.of("plan.noEarthquakes"));
    }
    return new NetworkPlanner(railway, request, progress).plan();
  }

  /** What the server located by itself is no complete record of its years, and may be a drill. */
  private static List<Hypocentre> catalogued(RailwayConfiguration railway) {
    History history = railway.history();
    return history.all().stream().filter(past -> !history.isOwn(past)).toList();
  }

  private NetworkPlan plan() {
    for (RatedSource added : request.scenarios()) {
      added.scenario().checkNear(added.scenario().text(), track).ifPresent(cautions::add);
    }
    progress.accept(0.02);
    HistorySources history = HistorySources.of(catalogued(railway), track);
    cautions.addAll(history.cautions());
    List<RatedSource> sources = new ArrayList<>(history.sources());
    sources.addAll(request.scenarios());
    progress.accept(0.05);
    List<DrawnEarthquake> trials = new EarthquakeDraws(railway.settings(), segments).of(sources);

    QuickNetwork network = network(PlannedStation.of(railway.stations(), railway, ground));
    if (network.stations().isEmpty()) {
      cautions.add(Phrase.of("plan.noStations"));
    }
    NetworkTally tally = new NetworkTally(network, sources);
    SiteSearch search = new SiteSearch(engine, segments);
    tryAll(
        network,
        trials,
        part(0.1, request.sites() == 0 ? 0.9 : 0.25),
        (quake, stops) -> {
          tally.add(quake, stops);
          search.add(quake, stops);
        });
    List<NetworkPlan.SegmentWarning> warnings = warnings(tally);
    List<SiteSearch.Choice> chosen = request.sites() == 0 ? List.of() : choose(search);
    return new NetworkPlan(
        railway,
        request.scenarios(),
        tally.whole(WarningGrid.of(network, railway.settings())),
        warnings,
        tally.losses(),
        tally.sources(),
        chosen.stream().map(NetworkPlanner::proposal).toList(),
        chosen.isEmpty() ? null : withSites(network, chosen, trials, sources),
        history.basis(),
        List.copyOf(cautions));
  }

  private List<NetworkPlan.SegmentWarning> warnings(NetworkTally tally) {
    Map<String, Double> speeds = LineSpeeds.of(railway);
    int least = railway.settings().get(ControlSettings.HISTORY_COVERAGE);
    List<NetworkPlan.SegmentWarning> warnings = new ArrayList<>();
    for (PlannedSegment segment : segments) {
      Position middle = segment.places().get(segment.places().size() / 2).position();
      boolean covered = railway.history().countWithin(middle, COVERAGE_KM) >= least;
      warnings.add(tally.segment(segment, railway, speeds.get(segment.segment().id()), covered));
    }
    List<String> bare =
        warnings.stream()
            .filter(each -> !each.covered())
            .map(NetworkPlan.SegmentWarning::name)
            .toList();
    if (!bare.isEmpty() && railway.history().size() > 0) {
      cautions.add(
          Phrase.of(
              "plan.uncovered",
              bare.size(),
              warnings.size(),
              bare.subList(0, Math.min(NAMED, bare.size())),
              least,
              COVERAGE_KM));
    }
    return warnings;
  }

  private List<SiteSearch.Choice> choose(SiteSearch search) {
    List<CandidateSites.Candidate> places =
        request.candidates().isEmpty() ? CandidateSites.onLand(track) : request.candidates();
    List<Station> sites = new ArrayList<>();
    for (CandidateSites.Candidate place : places) {
      Station.Role role =
          Objects.requireNonNullElseGet(
              place.role(), () -> railway.segments().roleAt(place.position(), railway.settings()));
      // No station's id holds a control character, so no segment names this one.
      String id = "\n" + sites.size();
      sites.add(
          new Station(
              id,
              Objects.requireNonNullElse(place.name(), ""),
              place.position(),
              role,
              null,
              null,
              null));
    }
    // The present stations decide which segments have named guards, and so take no others.
    List<Station> all = new ArrayList<>(railway.stations());
    all.addAll(sites);
    List<PlannedStation> planned = PlannedStation.of(all, railway, ground);
    List<SiteSearch.Choice> chosen =
        search.choose(
            planned.subList(planned.size() - sites.size(), planned.size()),
            request.sites(),
            part(0.3, 0.85));
    if (request.candidates().isEmpty() && !track.stream().allMatch(Coastline::isFineAt)) {
      cautions.add(Phrase.of("plan.coarseCoast"));
    }
    if (chosen.size() < request.sites()) {
      cautions.add(Phrase.of("plan.fewerSites", chosen.size(), request.sites()));
    }
    return chosen;
  }

  private NetworkPlan.Whole withSites(
      QuickNetwork present,
      List<SiteSearch.Choice> chosen,
      List<DrawnEarthquake> trials,
      List<RatedSource> sources) {
    List<PlannedStation> stations = new ArrayList<>(present.stations());
    chosen.forEach(choice -> stations.add(choice.site()));
    QuickNetwork network = network(stations);
    NetworkTally tally = new NetworkTally(network, sources);
    tryAll(network, trials, part(0.85, 0.98), tally::add);
    return tally.whole(WarningGrid.of(network, railway.settings()));
  }

  private static void tryAll(
      QuickNetwork network,
      List<DrawnEarthquake> trials,
      DoubleConsumer progress,
      BiConsumer<DrawnEarthquake, List<QuickNetwork.Stop>> results) {
    for (int index = 0; index < trials.size(); index++) {
      progress.accept((double) index / trials.size());
      results.accept(trials.get(index), network.respond(trials.get(index)));
    }
  }

  private static NetworkPlan.ProposedSite proposal(SiteSearch.Choice choice) {
    Station site = choice.site().station();
    return new NetworkPlan.ProposedSite(
        site.position().latitude(),
        site.position().longitude(),
        site.role(),
        NetworkPlan.rounded(choice.gainS()),
        site.name().isEmpty() ? null : site.name(),
        choice.segment(),
        NetworkPlan.rounded(choice.segmentGainS()));
  }

  private QuickNetwork network(List<PlannedStation> stations) {
    return new QuickNetwork(engine, segments, stations);
  }

  private DoubleConsumer part(double from, double to) {
    return share -> progress.accept(from + share * (to - from));
  }
}
