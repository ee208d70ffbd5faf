package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.at;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.warning.Warning;

/** Stops and releases by each stretch's chance of reaching its limit. */
@Tag("engine")
class ChanceTest {
  private final Stage stage = new Stage().set("stop.method", "probability");

  private Stage firstInstants(String station, double magnitude, double predictedGal) {
    return stage.observe(
        new Detection(
            station,
            stage.now,
            stage.now.minusMillis(400),
            Detection.Verdict.EARTHQUAKE,
            new StationEstimate(0.4, 8, magnitude, 0.7, Stage.EAST, 0.5, 10),
            predictedGal,
            null,
            List.of()));
  }

  /** An earthquake off the coast, which the southern wayside station measures. */
  private Stage passesTheSouthAt(double gal) {
    stage.seesP("COAST", 6, 10, 200).pass(1).seesS("COAST").shakes("COAST", 30, 2);
    return stage.seesP("W-SOUTH", 5.5, 30).pass(2).seesS("W-SOUTH").shakes("W-SOUTH", gal, 3);
  }

  private List<ShakingMap> maps() {
    return stage.journal.stream()
        .filter(Entry.OfShaking.class::isInstance)
        .map(entry -> ((Entry.OfShaking) entry).map())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rule10ASmallTelegramHidesNothingThatOneStationSees(boolean telegramFirst) {
    Stage alone =
        new Stage().set("stop.method", "probability").seesP("COAST", 6.5, 10, 150).pass(1);
    alone.revises("COAST", 7.4, 10).pass(2);
    Warning small = stage.telegram(1, 4.5, Stage.at(30, 30));

    if (telegramFirst) {
      stage.warn(small);
    }
    stage.seesP("COAST", 6.5, 10, 150).warn(small).pass(1).revises("COAST", 7.4, 10).pass(2);

    assertThat(stage.heartbeat().stopped())
        .hasSizeGreaterThan(1)
        .isEqualTo(alone.heartbeat().stopped());
  }

  @Test
  void nearTrackIsStoppedAtOnceAndTheSentenceNamesTheStretchAndTheChance() {
    stage.seesP("COAST", 6, 10);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.pass(5).orders(NORTH)).isEmpty();
    assertThat(Explanation.of(stage.hold(SOUTH).evidence(), Locale.ENGLISH))
        .matches(
            "The stretch from km (29|30).0 to 3[01].0 had a \\d\\d% chance of reaching 40 gal.*");
    assertThat(Explanation.of(stage.hold(SOUTH).evidence(), Locale.JAPANESE))
        .matches("キロ程(29|30).0～3[01].0 kmで40 galに達する確率が\\d\\d%.*");
  }

  @Test
  void distantTrackWaitsASecondForASecondStation() {
    stage.seesP("COAST", 9, 10, 5000);
    assertThat(stage.orders(SOUTH)).isNotEmpty();
    assertThat(stage.pass(0.8).orders(NORTH)).isEmpty();

    assertThat(stage.pass(0.3).orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");
  }

  @Test
  void distantTrackInDoubtWaitsUntilSIsTenSecondsAway() {
    stage.set("stop.probability", "0.05").seesP("COAST", 6.2, 10).pass(5);
    assertThat(stage.orders(NORTH)).isEmpty();

    stage.pass(12);
    assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.hold(NORTH).began()).isBefore(stage.hold(NORTH).sArrival().minusSeconds(9));
  }

  @Test
  void aFractionOfASecondAtOneStationStopsOnlyNearTrackWhateverItReads() {
    firstInstants("COAST", 7.9, 900).pass(30);

    assertThat(stage.orders(SOUTH)).startsWith("stop P_WAVE_ESTIMATE");
    assertThat(stage.orders(NORTH)).isEmpty();
    assertThat(stage.alerts.values().iterator().next().estimate().magnitude()).isLessThan(6);
  }

  @ParameterizedTest
  @CsvSource({"0.02, true", "0.3, false"})
  void theRailwayChoosesTheChanceThatStops(String probability, boolean stops) {
    stage.set("stop.probability", probability).seesP("COAST", 4.8, 10);

    assertThat(stage.orders(SOUTH)).hasSize(stops ? 1 : 0);
  }

  @Test
  void aCalmWaysideStationDoesNotSpeakForTheWholeOfALongSegment() {
    passesTheSouthAt(35).pass(120);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.finding(SOUTH, ReleaseReason.WEAK_SHAKING)).isEqualTo("guard.task_open");
    assertThat(stage.state(SOUTH).objections())
        .extracting(objection -> objection.evidence().finding())
        .containsExactly("guard.task_open", "guard.predicted");
    assertThat(stage.act(Action.Kind.RELEASE, SOUTH, "Looks fine", stage.holdIds(SOUTH), null))
        .isEqualTo(Action.Outcome.INSPECTION_MISSING);
    assertThat(stage.act(stage.prepareRelease(SOUTH, Objection.Kind.STRONG_UNMEASURED)))
        .isEqualTo(Action.Outcome.INSPECTION_MISSING);
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Action.Outcome.DONE);
    assertThat(stage.pass(60).orders(SOUTH)).endsWith("release DISPATCHER");
  }

  @Test
  void aSegmentIsReleasedOnceEveryStretchIsUnlikelyToHaveReachedTheLimit() {
    passesTheSouthAt(3).pass(120);

    assertThat(stage.orders(SOUTH)).hasSize(2).last().asString().startsWith("release");
  }

  @Test
  void nothingIsReleasedWhileTheRuptureGrowsAndTheAlertShowsItsSize() {
    stage.with(
        new Segments(
            List.of(new Segment(MIDDLE, MIDDLE, "", List.of(at(90, -40)), null, List.of()))));
    stage.seesP("COAST", 6.4, 60).pass(1).seesP("W-SOUTH", 6.4, 80);
    stage.pass(1).seesP("W-MIDDLE", 6.4, 85).seesP("CAPE", 6.4, 90).pass(8);
    List.of("COAST", "CAPE", "W-SOUTH", "W-MIDDLE").forEach(station -> stage.shakes(station, 300));
    stage.pass(45);

    assertThat(stage.releaseByHand(MIDDLE)).isEqualTo(Action.Outcome.CROSSED_A_STOP);
    assertThat(stage.engine.situation(stage.now).segments())
        .flatExtracting(Situation.SegmentState::objections)
        .extracting(objection -> objection.evidence().finding())
        .contains("guard.growing");
    assertThat(stage.alerts.values()).anyMatch(alert -> alert.estimate().magnitude() > 7.5);
  }

  @Test
  void aMapIsJournalledAtMostOnceASecondAndOnlyWhileItChanges() {
    passesTheSouthAt(35).pass(100);
    int journalled = maps().size();

    assertThat(maps().stream().map(map -> map.at().getEpochSecond())).doesNotHaveDuplicates();
    assertThat(maps().get(journalled - 1).stretches()).hasSize(180);
    assertThat(stage.pass(60).journal)
        .filteredOn(Entry.OfShaking.class::isInstance)
        .hasSize(journalled);
  }

  @Test
  void aRestartKeepsTheStoredMapRatherThanOneWithoutThePeaks() {
    passesTheSouthAt(35).pass(2).revises("COAST", 6.1, 10).pass(2);
    String alert = maps().get(0).alert();
    int journalled = maps().size();

    stage.crash().recover().pass(1).revises("COAST", 6.2, 10).pass(20);

    assertThat(maps().stream().skip(journalled)).noneMatch(map -> map.alert().equals(alert));
  }

  @Test
  void aTelegramGivesAMapAndItsCancellationStillReleases() {
    stage.warn(stage.telegram(1, 7, at(170, 20))).pass(2);
    assertThat(maps().get(0).stretches().get(170).peakGal()).isGreaterThan(100);

    assertThat(stage.warn(stage.cancellation(1)).pass(60).orders(NORTH))
        .containsExactly("stop EXTERNAL_WARNING", "release SOURCE_CANCELLED");
  }
}
