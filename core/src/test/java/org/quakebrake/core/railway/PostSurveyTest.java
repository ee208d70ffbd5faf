package org.quakebrake.core.railway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;

class PostSurveyTest {
  private static final Position SOUTH = new Position(38, 140);

  /** Three segments of 10 km, of which the first and the last are drawn southwards. */
  private final Segments line =
      new Segments(List.of(drawn("a", 10, 0), drawn("b", 10, 20), drawn("c", 30, 20)));

  @Test
  void postsAreSpreadEvenlyBetweenThemAndFollowTheDrawingBeyond() {
    Kilometrage counted = new Kilometrage(line.withPosts(List.of(post(126, 25), post(104, 5))));

    assertThat(counted.all())
        .extracting(Kilometrage.Covered::kmFrom, Kilometrage.Covered::kmTo)
        .containsExactly(tuple(99.0, 109.5), tuple(109.5, 120.5), tuple(120.5, 131.0));
    assertThat(counted.place("L", 115).orElseThrow().distanceKm(SOUTH.moved(0, 15)))
        .isLessThan(0.01);
  }

  @Test
  void postsMayFallAlongTheSegmentsOrder() {
    Kilometrage counted = new Kilometrage(line.withPosts(List.of(post(300, 0), post(270, 30))));

    assertThat(counted.of("L").get(0).kmFrom()).isEqualTo(290);
    assertThat(counted.place("L", 272).orElseThrow().distanceKm(SOUTH.moved(0, 28)))
        .isLessThan(0.01);
  }

  @Test
  void aSegmentsOwnKilometresGoFirst() {
    Segments own = new Segments(List.of(drawn("a", 0, 10).withPosts(new Segment.Posts(50, 60))));

    assertThat(new Kilometrage(own.withPosts(List.of(post(7, 5)))).all().get(0).kmFrom())
        .isEqualTo(50);
  }

  @Test
  void aPostOffTheLineOutOfOrderOrInMetresIsNamedAndIgnored() {
    KilometrePost beside = new KilometrePost("L", 12, SOUTH.moved(0, 12).moved(90, 8));
    List<KilometrePost> posts =
        List.of(
            post(0, 0),
            post(5, 5),
            post(10, 10),
            beside,
            post(14, 7),
            post(20, 20),
            post(19_000, 29));

    assertThat(new PostSurvey(line, posts).misfits().entrySet())
        .extracting(misfit -> misfit.getKey().km(), misfit -> misfit.getValue().key())
        .containsExactly(
            tuple(12.0, "post.offTheLine"),
            tuple(14.0, "post.outOfOrder"),
            tuple(19_000.0, "post.spacing"));
    assertThat(new Kilometrage(line.withPosts(posts)).all().get(2).kmTo()).isEqualTo(30);
  }

  private static KilometrePost post(double km, double northKm) {
    return new KilometrePost("L", km, SOUTH.moved(0, northKm));
  }

  private static Segment drawn(String id, double fromKm, double toKm) {
    return new Segment(
        id, id, "L", List.of(SOUTH.moved(0, fromKm), SOUTH.moved(0, toKm)), null, List.of());
  }
}
