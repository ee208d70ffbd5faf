package org.quakebrake.core.shaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;

class StretchesTest {
  private static final Position START = new Position(38, 140);

  private static Segment segment(String id, String line, double fromKm, double toKm) {
    return new Segment(
        id, id, line, List.of(START.moved(0, fromKm), START.moved(0, toKm)), null, List.of());
  }

  private static List<Stretch> cut(Segment... segments) {
    return Stretches.of(new Segments(List.of(segments)));
  }

  @Test
  void eachLineCountsFromItsStartWhicheverWayItsSegmentsAreDrawn() {
    List<Stretch> stretches =
        cut(
            segment("a", "Main", 0, 1.5),
            segment("x", "Branch", 9, 10),
            segment("b", "Main", 3, 1.5));

    assertThat(stretches)
        .extracting(each -> each.segment().id(), Stretch::kmFrom, Stretch::kmTo)
        .containsExactly(
            tuple("a", 0.0, 1.0),
            tuple("a", 1.0, 1.5),
            tuple("x", 0.0, 1.0),
            tuple("b", 1.5, 2.0),
            tuple("b", 2.0, 3.0));
    assertThat(START.distanceKm(stretches.get(4).centre())).isCloseTo(2.5, within(0.001));
  }

  @Test
  void givenPostsMayFallAlongThePath() {
    List<Stretch> stretches =
        cut(segment("a", "Main", 0, 2).withPosts(new Segment.Posts(272.4, 270.4)));

    assertThat(stretches)
        .extracting(Stretch::kmFrom, Stretch::kmTo)
        .containsExactly(tuple(270.4, 271.0), tuple(271.0, 272.0), tuple(272.0, 272.4));
    assertThat(START.distanceKm(stretches.get(2).centre())).isCloseTo(0.2, within(0.001));
  }

  @Test
  void aSegmentThatIsOnePointIsOneStretch() {
    assertThat(cut(segment("a", "", 4, 4))).hasSize(1);
  }

  @Test
  void stretchesCoverEverySegmentWithoutAGapAndNoneIsOverAKilometre() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double drawnKm = random.nextDouble(0.01, 30);
      double from = Math.rint(random.nextDouble(-5000, 900_000)) / 1000;
      double to = Math.rint(1000 * (from + drawnKm * random.nextDouble(0.3, 3))) / 1000;
      List<Stretch> stretches =
          cut(segment("a", "", 0, drawnKm).withPosts(new Segment.Posts(from, to)));

      double post = from;
      Position place = START;
      for (Stretch stretch : stretches) {
        assertThat(stretch.kmFrom()).isEqualTo(post);
        assertThat(stretch.kmTo() - post).isBetween(0.0, 1.000001);
        assertThat(stretch.centre().distanceKm(place)).isLessThan(1.06);
        post = stretch.kmTo();
        place = stretch.centre();
      }
      assertThat(post).isEqualTo(to);
    }
  }
}
