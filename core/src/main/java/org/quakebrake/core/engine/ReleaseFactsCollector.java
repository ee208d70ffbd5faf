package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.release.ObservingStations;
import org.quakebrake.core.release.Reach;
import org.quakebrake.core.release.ReleaseFacts;
import org.quakebrake.core.release.SWaveCheck;
import org.quakebrake.core.release.StationLog;
import org.quakebrake.core.release.Wait;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Station;

/** Gathers the facts on which the release rules judge an alert at a segment. */
record ReleaseFactsCollector(ProtectionLayout layout, StationReports reports, Instant now) {
  /** The facts about a hold that stands, or would stand, since {@code stoppedSince}. */
  ReleaseFacts of(
      LiveAlert liveAlert,
      Segment segment,
      List<String> raisers,
      double predictedGal,
      Instant stoppedSince) {
    Optional<SWaveCheck> check = sWaveCheck(liveAlert);
    List<SourceEstimate> checked = checkedEstimates(liveAlert, check);
    Instant sArrival =
        liveAlert
            .estimate()
            .map(source -> layout.sArrival(source, segment))
            .orElse(liveAlert.firstSign());
    Wait wait =
        new Wait(
            sArrival,
            waitEnd(liveAlert, segment, checked),
            now,
            layout.limitGal(segment),
            witnesses(layout.waysideOf(segment.id()), liveAlert, sArrival),
            witnesses(raisers, liveAlert, now));
    return new ReleaseFacts(
        segment,
        stoppedSince,
        liveAlert.estimate().map(SourceEstimate::epicentre).orElse(null),
        check.orElse(null),
        checked.stream()
            .map(source -> layout.reach(source, segment))
            .reduce(Reach::worse)
            .orElse(null),
        (int) liveAlert.picks().count(),
        liveAlert.jma(),
        Seconds.later(
            check.map(SWaveCheck::sArrival).orElse(liveAlert.firstSign()), liveAlert.warnedAt()),
        predictedGal,
        wait);
  }

  /**
   * Whether the wait is over for an alert that stopped nothing, counted at the place that first saw
   * it.
   */
  boolean waitIsOver(LiveAlert liveAlert) {
    Instant latestS =
        Wait.latestS(
            liveAlert.firstSign(),
            layout.get(ControlSettings.UNSEEN_SOURCE_KM),
            layout.get(DetectionSettings.SP_KM_S),
            0);
    return Seconds.between(Seconds.later(latestS, liveAlert.updated()), now)
        >= layout.get(ControlSettings.WAIT_S);
  }

  /** The check at the first station to have found the S wave, in the order of their onsets. */
  private Optional<SWaveCheck> sWaveCheck(LiveAlert liveAlert) {
    return liveAlert
        .stationsEstimate()
        .flatMap(
            source ->
                liveAlert
                    .picks()
                    .flatMap(
                        pick ->
                            layout
                                .station(pick.station())
                                .filter(station -> station.role() != Station.Role.HOME)
                                .flatMap(
                                    station ->
                                        SWaveCheck.of(
                                            pick,
                                            station.position(),
                                            layout.spKmS(station),
                                            source))
                                .stream())
                    .findFirst());
  }

  /**
   * The estimates that something backs. A located earthquake already rests on its stations' S-P
   * times.
   */
  private List<SourceEstimate> checkedEstimates(LiveAlert liveAlert, Optional<SWaveCheck> check) {
    Optional<SourceEstimate> stations =
        liveAlert
            .stationsEstimate()
            .filter(LiveAlert::isLocated)
            .or(() -> check.map(SWaveCheck::revised));
    return Stream.concat(stations.stream(), liveAlert.jmaEstimates()).toList();
  }

  private Instant waitEnd(LiveAlert liveAlert, Segment segment, List<SourceEstimate> checked) {
    Instant latestS = liveAlert.firstSign();
    if (liveAlert.jma() == ReleaseFacts.Jma.CANCELLED && liveAlert.picks().findAny().isEmpty()) {
      return liveAlert.warnedAt();
    }
    if (checked.isEmpty()) {
      double beyondKm = liveAlert.place() == null ? 0 : layout.farEndKm(segment, liveAlert.place());
      latestS =
          Wait.latestS(
              latestS,
              layout.get(ControlSettings.UNSEEN_SOURCE_KM),
              layout.get(DetectionSettings.SP_KM_S),
              beyondKm);
    }
    // The P wave's own estimate counts as well, in case the S pick came too early.
    for (SourceEstimate source :
        Stream.concat(checked.stream(), liveAlert.stationsEstimate().stream()).toList()) {
      latestS = Seconds.later(latestS, layout.shakingEnds(source, segment));
    }
    return Seconds.after(latestS, layout.get(ControlSettings.WAIT_S));
  }

  private ObservingStations witnesses(List<String> stations, LiveAlert liveAlert, Instant onBy) {
    Map<String, StationLog> theirs = new TreeMap<>();
    stations.forEach(station -> theirs.put(station, reports.log(station)));
    return new ObservingStations(
        theirs,
        liveAlert.firstSign(),
        Seconds.later(onBy, liveAlert.firstSign()),
        now,
        layout.settings());
  }
}
