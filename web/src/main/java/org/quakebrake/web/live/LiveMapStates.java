package org.quakebrake.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.engine.Situation.SegmentState;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.web.station.StationStatuses;

/** Works out the {@link LiveMapState}. */
@ApplicationScoped
public class LiveMapStates {
  @Inject ReferenceData reference;
  @Inject CurrentSettings settings;
  @Inject StationStatuses roster;
  @Inject HeldTrains heldTrains;

  LiveMapState of(Situation situation, boolean known, Instant now) {
    List<String> stopped = segments(situation, state -> state.stopped() && !state.restricted());
    ShakingModel waves = new ShakingModel(settings.get());
    return new LiveMapState(
        known,
        stopped,
        situation.segments().stream()
            .flatMap(state -> state.restart().inForce().stream())
            .collect(
                Collectors.toMap(SpeedRestriction::segment, SpeedRestriction::limitKmH, Math::min)),
        segments(situation, state -> state.inspectionOwed() && !state.stopped()),
        situation.unprotected(),
        situation.alerts().stream()
            .flatMap(alert -> alert.picks().stream())
            .map(Detection::station)
            .toList(),
        roster.troubled().stream().map(Station::id).toList(),
        trains(situation, Set.copyOf(stopped), now),
        situation.alerts().stream().flatMap(alert -> quake(alert, waves, now).stream()).toList());
  }

  private List<LiveMapState.TrainMark> trains(
      Situation situation, Set<String> stopped, Instant now) {
    return heldTrains.traffic(situation).trainsAt(now).stream()
        .map(train -> mark(train, train.segment() != null && stopped.contains(train.segment())))
        .toList();
  }

  private static LiveMapState.TrainMark mark(Train train, boolean held) {
    return new LiveMapState.TrainMark(
        train.trip(), train.name(), train.segment(), LiveMapState.place(train.position()), held);
  }

  private static Optional<LiveMapState.QuakeMark> quake(
      Alert alert, ShakingModel waves, Instant now) {
    Instant next = now.plusSeconds(1);
    return Optional.ofNullable(alert.estimate())
        .map(
            source ->
                new LiveMapState.QuakeMark(
                    alert.id(),
                    LiveMapState.place(source.epicentre()),
                    Objects.requireNonNullElse(alert.heldMagnitude(), source.magnitude()),
                    source.uncertaintyKm(),
                    alert.damageRadiusKm(),
                    front(waves.pFrontKm(source, now), waves.pFrontKm(source, next)),
                    front(waves.sFrontKm(source, now), waves.sFrontKm(source, next))));
  }

  private static LiveMapState.Front front(double km, double secondLaterKm) {
    return new LiveMapState.Front(km, secondLaterKm - km);
  }

  private static List<String> segments(Situation situation, Predicate<SegmentState> test) {
    return situation.segments().stream().filter(test).map(SegmentState::segment).toList();
  }
}
