package org.quakebrake.web.shaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.shaking.FaultLine;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.web.plot.Plot;
import org.quakebrake.web.shaking.ShakingLayers.Reach;
import org.quakebrake.web.shaking.ShakingLayers.TrackPiece;
import org.quakebrake.web.shaking.ShakingProfile.PlacedStation;
import org.quakebrake.web.shaking.ShakingProfile.PlacedTrain;

class ShakingProfileTest {
  private static final Position KM_0 = new Position(38, 140);
  private static final List<StretchShaking> HUNDRED_KM =
      IntStream.range(0, 100).mapToObj(km -> stretch("a", km, km + 1, 20)).toList();

  @Test
  void eachStretchIsAStepOnAnAxisOfPowersOfTen() {
    ShakingProfile profile = profile(stretch("a", 10, 11, 10), stretch("a", 11, 12, 100));

    assertThat(profile.levels())
        .extracting(Plot.Mark::label)
        .containsExactly("1 gal", "10 gal", "100 gal", "1000 gal");
    assertThat(profile.plot().curve()).isEqualTo("M0,667 500,667 500,333 1000,333");
    assertThat(profile.band())
        .isEqualTo("M0,566 500,566 500,233 1000,233 1000,434 500,434 500,767 0,767Z");
    assertThat(profile.plot().reference()).isEqualTo("M0,466 500,466 500,466 1000,466");
    assertThat(profile.plot().ticks()).contains(new Plot.Mark("11.0 km", 50));
  }

  @Test
  void nothingIsDrawnAcrossAGapInThePostsOrBackToABranch() {
    ShakingProfile profile =
        profile(stretch("a", 0, 1, 100), stretch("b", 3, 4, 100), stretch("branch", 0, 1, 10));

    assertThat(profile.plot().curve()).isEqualTo("M0,333 250,333M750,333 1000,333M0,667 250,667");
  }

  @Test
  void theWorstStretchAndTheLengthsGoByEachSegmentsOwnLimit() {
    List<StretchShaking> line =
        List.of(stretch("a", 0, 1, 60), stretch("bridge", 1, 1.5, 30), stretch("c", 1.5, 2, 10));

    ShakingProfile profile =
        ShakingProfile.of(
                "L", line, one -> one.segment().equals("bridge") ? 25 : 80, List.of(), List.of())
            .orElseThrow();

    assertThat(profile.worst().segment()).isEqualTo("bridge");
    assertThat(List.of(profile.limitGal(), profile.likelyKm(), profile.possibleKm()))
        .containsExactly(25.0, 0.5, 1.5);
  }

  @Test
  void trackAtRestIsLeftOutAtTheEndsAndLiesOnTheFloorBetween() {
    ShakingProfile profile =
        profile(
            stretch("a", 0, 1, 0),
            stretch("a", 1, 2, 10),
            stretch("a", 2, 3, 0),
            stretch("a", 3, 5, 10),
            stretch("a", 5, 6, 0.2));

    assertThat(profile.plot().curve())
        .isEqualTo("M0,500 250,500 250,1000 500,1000 500,500 1000,500");
    assertThat(
            ShakingProfile.of("L", List.of(stretch("a", 0, 1, 0)), one -> 40, List.of(), List.of()))
        .isEmpty();
  }

  @Test
  void aSegmentThatIsAPointStillHasAnAxis() {
    assertThat(profile(stretch("a", 7, 7, 100)).plot().ticks())
        .extracting(Plot.Mark::label)
        .startsWith("7.0 km");
  }

  @Test
  void stationsBesideTheLineStandAtTheirPostsAndTheStrongerKeepsItsLabel() {
    List<StationMark> stations =
        List.of(
            station("weaker", 22.5, 0, 900),
            station("stronger", 20.5, 3, 1000),
            station("quiet", 21.5, 0, 0),
            station("distant", 50, 30, 50));

    ShakingProfile profile =
        ShakingProfile.of("L", HUNDRED_KM, one -> 40, stations, List.of()).orElseThrow();

    assertThat(profile.stations())
        .extracting(
            placed -> placed.mark().name(),
            PlacedStation::across,
            PlacedStation::up,
            PlacedStation::labelled)
        .containsExactly(
            tuple("stronger", 20.5, 75.0, true),
            tuple("weaker", 22.5, 73.86, false),
            tuple("quiet", 21.5, 0.0, true));
  }

  @Test
  void trainsWhoseLabelsWouldMeetGetRowsOfTheirOwn() {
    List<TrainWarning> trains =
        List.of(
            train("a", 10.4), train("a", 12.6), train("a", 60.5), train("a", 99.5), train("z", 40));

    ShakingProfile profile =
        ShakingProfile.of("L", HUNDRED_KM, one -> 40, List.of(), trains).orElseThrow();

    assertThat(profile.trains())
        .extracting(PlacedTrain::across, PlacedTrain::row)
        .containsExactly(tuple(10.5, 0), tuple(12.5, 1), tuple(60.5, 0), tuple(99.5, 1));
    assertThat(profile.trainRows()).isEqualTo(2);
    assertThat(List.of(profile.pointsLeft(60.5), profile.pointsLeft(99.5)))
        .containsExactly(false, true);
  }

  @Test
  void theMapsPiecesMeetAtThePostsAndReachTheSegmentsEnds() {
    List<TrackPiece> pieces =
        ShakingLayers.pieces(
            List.of(
                stretch("a", 0.6, 1, 50),
                stretch("a", 1, 2, 40),
                stretch("a", 2, 3, 20),
                stretch("a", 3, 4, 19),
                stretch("b", 4, 5, 19)),
            one -> 40);

    assertThat(pieces)
        .extracting(TrackPiece::reach, TrackPiece::kmFrom, TrackPiece::kmTo)
        .containsExactly(
            tuple(Reach.LIKELY, 0.6, 2.0),
            tuple(Reach.POSSIBLE, 2.0, 3.0),
            tuple(Reach.UNLIKELY, 3.0, 4.0),
            tuple(Reach.UNLIKELY, 4.0, 5.0));
    for (TrackPiece piece : pieces.subList(0, 3)) {
      assertThat(kmOf(piece.path().get(0))).isCloseTo(piece.kmFrom(), within(0.02));
      assertThat(kmOf(piece.path().get(piece.path().size() - 1)))
          .isCloseTo(piece.kmTo(), within(0.02));
    }
  }

  @Test
  void theFaultRunsBothWaysFromTheEpicentre() {
    assertThat(ShakingLayers.faultThrough(KM_0, new FaultLine(20, 150, 30)))
        .containsExactly(KM_0.moved(200, 30), KM_0, KM_0.moved(20, 150));
    assertThat(ShakingLayers.faultThrough(KM_0, null)).isEmpty();
  }

  private static double kmOf(List<Double> place) {
    return KM_0.distanceKm(new Position(place.get(0), place.get(1)));
  }

  private static ShakingProfile profile(StretchShaking... stretches) {
    return ShakingProfile.of("L", List.of(stretches), one -> 40, List.of(), List.of())
        .orElseThrow();
  }

  /** On a line that runs north, with bounds at half and twice the median. */
  private static StretchShaking stretch(String segment, double fromKm, double toKm, double gal) {
    Position at = KM_0.moved(0, (fromKm + toKm) / 2);
    return new StretchShaking(
        segment,
        "L",
        fromKm,
        toKm,
        at.latitude(),
        at.longitude(),
        gal,
        gal / 2,
        gal * 2,
        0,
        0,
        0,
        0,
        null);
  }

  private static StationMark station(String name, double km, double asideKm, double gal) {
    return new StationMark(name, KM_0.moved(0, km).moved(90, asideKm), gal, true, "");
  }

  private static TrainWarning train(String segment, double km) {
    return new TrainWarning("T", segment, KM_0.moved(0, km), true, null, 3);
  }
}
