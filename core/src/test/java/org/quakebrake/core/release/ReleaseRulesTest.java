package org.quakebrake.core.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.control.ReleaseReason.DISTANCE_MISMATCH;
import static org.quakebrake.core.control.ReleaseReason.NOISE;
import static org.quakebrake.core.control.ReleaseReason.NO_SEISMIC_HISTORY;
import static org.quakebrake.core.control.ReleaseReason.NO_TRAINS;
import static org.quakebrake.core.control.ReleaseReason.SOURCE_CANCELLED;
import static org.quakebrake.core.control.ReleaseReason.WEAK_SHAKING;
import static org.quakebrake.core.control.StopReason.P_WAVE_ESTIMATE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;

@Tag("engine")
class ReleaseRulesTest extends ReleaseFixture {
  private Outlook outlook = new Outlook.Clear(null);
  private History history = History.EMPTY;
  private final List<Instant> asked = new ArrayList<>();

  private ReleaseRules rules() {
    Traffic traffic =
        new Traffic() {
          @Override
          public Outlook outlook(String segment, Instant from, Instant to, Instant now) {
            asked.addAll(List.of(from, to));
            return outlook;
          }

          @Override
          public List<Train> trainsAt(Instant time) {
            return List.of();
          }
        };
    return new ReleaseRules(settings, traffic, history);
  }

  private Review review(ReleaseReason rule) {
    return rules().review(facts()).stream()
        .filter(review -> review.rule() == rule)
        .findFirst()
        .orElseThrow();
  }

  private String found(ReleaseReason rule) {
    return (review(rule).lifts() ? "lifts " : "keeps ") + review(rule).evidence().finding();
  }

  /** So many hypocentres 200 km east of the segment, and some others. */
  private static History offshore(int count, Position... others) {
    List<Position> places = new ArrayList<>(List.of(others));
    IntStream.range(0, count).forEach(n -> places.add(PLACE.moved(90, 200)));
    return History.of(
        IntStream.range(0, places.size())
            .mapToObj(
                n ->
                    new Hypocentre(
                        BEGAN.minusSeconds(86_400L * (n + 1)),
                        places.get(n).latitude(),
                        places.get(n).longitude(),
                        10.0,
                        4.0))
            .toList());
  }

  @Test
  void noTrainsComesFirstAndTheRestAsInTheManual() {
    assertThat(rules().review(facts()))
        .map(Review::rule)
        .containsExactly(
            NO_TRAINS,
            DISTANCE_MISMATCH,
            NO_SEISMIC_HISTORY,
            NOISE,
            WEAK_SHAKING,
            SOURCE_CANCELLED);
  }

  @Test
  void theTimetableIsAskedAfterTheSCheckFromTheStopToHalfAnHourAhead() {
    assertThat(found(NO_TRAINS)).isEqualTo("keeps no_s_wave");
    sWave = distances(50, 50);
    assertThat(found(NO_TRAINS)).isEqualTo("lifts trains.none");
    assertThat(asked).startsWith(at(1), at(nowS + 1800));

    outlook = new Outlook.Clear(at(nowS + 7200));
    assertThat(review(NO_TRAINS).evidence().facts()).containsEntry("minutes", 120.0);
    outlook = new Outlook.Busy("Express", BEGAN);
    assertThat(found(NO_TRAINS)).isEqualTo("keeps trains.running");
    outlook = new Outlook.Unknown(Outlook.Doubt.NOT_VALID);
    assertThat(found(NO_TRAINS)).isEqualTo("keeps trains.not_valid");
  }

  @ParameterizedTest
  @CsvSource({
    "9, false, 0, 0, 1, false",
    "20, false, 11, 11, 11, true",
    "20, true, 0, 0, 1, false",
    "20, false, 12, 0, 1, false",
    "20, false, 0, 12, 1, false",
    "20, false, 0, 0, 12, false",
    "40, true, 50, 50, 30, true"
  })
  void waysideStationsFinishMeasuringWhereTheLimitIsNear(
      double seconds,
      boolean reaches,
      double estimated,
      double predicted,
      double measured,
      boolean lifts) {
    sWave = distances(50, 50);
    nowS = seconds;
    checked = reaching(reaches, estimated);
    predictedGal = predicted;
    wayside.put("W", shakenAt(measured));

    assertThat(review(NO_TRAINS).lifts()).isEqualTo(lifts);
    settings = settings.with("release.policy", "published");
    assertThat(review(NO_TRAINS).lifts()).isTrue();
  }

  @Test
  void anUncheckedEstimateIsTakenToReach() {
    sWave = distances(50, 50);
    nowS = 20;
    wayside.put("W", shakenAt(1));

    assertThat(found(NO_TRAINS)).isEqualTo("keeps trains.measuring");
  }

  @ParameterizedTest
  @CsvSource({
    "guarded, 20, 39, false, keeps distance.agrees",
    "guarded, 20, 40, false, lifts distance.mismatch",
    "guarded, 40, 20, false, lifts distance.mismatch",
    "guarded, 20, 40, true, keeps distance.still_reaches",
    "published, 20, 40, true, lifts distance.unguarded"
  })
  void distancesThatDifferTwofoldLiftWhatNoLongerReaches(
      String policy, double pKm, double sKm, boolean reaches, String finding) {
    settings = settings.with("release.policy", policy);
    sWave = distances(pKm, sKm);
    assertThat(found(DISTANCE_MISMATCH)).isEqualTo("keeps no_s_wave");
    checked = reaching(reaches, 30);

    assertThat(found(DISTANCE_MISMATCH)).isEqualTo(finding);
  }

  @Test
  void historyLiftsOnlyWhereItCoversThePlaceAndIsEmpty() {
    history = offshore(99);
    assertThat(found(NO_SEISMIC_HISTORY)).isEqualTo("keeps history.uncovered");
    history = offshore(100);
    assertThat(found(NO_SEISMIC_HISTORY)).isEqualTo("lifts history.empty.both");
    assertThat(ReleaseRules.historyAt(history, PLACE, settings).lifts()).isTrue();

    epicentre = null;
    assertThat(found(NO_SEISMIC_HISTORY)).isEqualTo("keeps history.no_epicentre");
  }

  @ParameterizedTest
  @CsvSource({
    "both, 0, false",
    "both, 100, false",
    "segment, 0, false",
    "segment, 100, true",
    "epicentre, 0, true",
    "epicentre, 100, false"
  })
  void historyIsSearchedWhereTheSettingSays(String area, double pastEastKm, boolean lifts) {
    settings = settings.with("release.history_area", area);
    history = offshore(100, PLACE.moved(90, pastEastKm));

    assertThat(review(NO_SEISMIC_HISTORY).lifts()).isEqualTo(lifts);
  }

  @Test
  void aSecondStationOrJmaRulesOutNoiseAndHistory() {
    history = offshore(100);
    jma = ReleaseFacts.Jma.WARNING;
    assertThat(List.of(found(NOISE), found(NO_SEISMIC_HISTORY)))
        .containsOnly("keeps confirmed.jma");

    jma = ReleaseFacts.Jma.NOTHING;
    stations = 2;
    assertThat(List.of(found(NOISE), found(NO_SEISMIC_HISTORY)))
        .containsOnly("keeps confirmed.stations");
    settings = settings.with("release.policy", "published");
    assertThat(review(NO_SEISMIC_HISTORY).lifts()).isTrue();
  }

  @Test
  void aLoneTriggerWithNoSWaveIsNoise() {
    assertThat(found(NOISE)).isEqualTo("keeps noise.no_trigger");
    raisers.put("R", shakenAt(3));
    assertThat(review(NOISE))
        .isEqualTo(
            Review.lifts(NOISE, Evidence.of("noise.alone").with("seconds", 39).with("peak", 3)));

    sWave = distances(50, 50);
    assertThat(found(NOISE)).isEqualTo("keeps noise.s_wave");
  }

  @Test
  void weakShakingIsMeasuredOrElseEstimated() {
    assertThat(found(WEAK_SHAKING)).isEqualTo("keeps weak.unchecked");
    checked = reaching(false, 20);
    assertThat(found(WEAK_SHAKING)).isEqualTo("lifts weak.estimated");
    checked = reaching(true, 20);
    assertThat(found(WEAK_SHAKING)).isEqualTo("keeps weak.reached");

    wayside.put("W", shakenAt(3));
    assertThat(found(WEAK_SHAKING)).isEqualTo("lifts weak.measured");
  }

  @Test
  void aCancellationLiftsOnlyWhatNoStationConfirms() {
    assertThat(found(SOURCE_CANCELLED)).isEqualTo("keeps source.not_cancelled");
    jma = ReleaseFacts.Jma.CANCELLED;
    assertThat(found(SOURCE_CANCELLED)).isEqualTo("keeps source.confirmed");

    stations = 0;
    assertThat(found(SOURCE_CANCELLED)).isEqualTo("lifts source.cancelled");
  }

  @ParameterizedTest
  @CsvSource({"guarded, NO_TRAINS, 10", "published, NO_TRAINS, 0", "published, NOISE, 10"})
  void onlyThePublishedRulesLoseTheirWait(String policy, ReleaseReason rule, double waitS) {
    settings = settings.with("release.policy", policy);
    LiveHold hold = LiveHold.manual("h", "a", null, P_WAVE_ESTIMATE, Evidence.of("why"), BEGAN);

    assertThat(rules().proposal(rule, hold, 1).waitS()).isEqualTo(waitS);
  }

  @Test
  void aDebtNamesWhatIsOwedFor() {
    assertThat(rules().owingInspection(facts()).finding()).isEqualTo("trains.none_warned");
    checked = reaching(false, 20);
    assertThat(rules().owingInspection(facts()).finding()).isEqualTo("trains.none_warned");
    checked = reaching(true, 20);
    assertThat(rules().owingInspection(facts()).finding()).isEqualTo("trains.none_inspection");
  }
}
