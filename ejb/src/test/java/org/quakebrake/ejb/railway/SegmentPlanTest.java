package org.quakebrake.ejb.railway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.ejb.edit.HandEdits;

/** What each kind of import may do to the segments that others gave. */
class SegmentPlanTest {
  private final List<SegmentRow> stored =
      new ArrayList<>(
          List.of(
              new SegmentRow(segment("a~b", 25.0), Origin.TIMETABLE, 1),
              new SegmentRow(segment("b~c", null), Origin.TIMETABLE, 2),
              new SegmentRow(segment("depot", null), Origin.ADDED, 3)));

  @Test
  void aFileOfSegmentsReplacesThemAll() {
    SegmentPlan plan = plan(List.of(segment("a~b", null), segment("viaduct", null)), Origin.FILE);

    assertThat(plan.outcome()).containsExactly(segment("a~b", null), segment("viaduct", null));
    assertThat(plan.changes().inWords())
        .isEqualTo("1 added, 1 changed, 2 removed, 0 already there");
  }

  @Test
  void anAddedFileRemovesNothingAndMovesNothing() {
    SegmentPlan plan = plan(List.of(segment("b~c", 30.0), segment("viaduct", null)), Origin.ADDED);

    assertThat(plan.removed()).isEmpty();
    assertThat(plan.rows())
        .extracting(SegmentRow::origin, SegmentRow::ordinal)
        .containsExactly(tuple(Origin.TIMETABLE, 2), tuple(Origin.ADDED, 4));
  }

  @Test
  void aTimetableReplacesOnlyItsOwnSegmentsAndKeepsTheirLimits() {
    SegmentPlan plan = plan(List.of(segment("a~b", null)), Origin.TIMETABLE);

    assertThat(plan.outcome()).containsExactly(segment("depot", null), segment("a~b", 25.0));
  }

  @Test
  void aTimetableGivesNoSegmentsWhereAFileHas() {
    stored.add(new SegmentRow(segment("viaduct", null), Origin.FILE, 4));

    SegmentPlan plan = plan(List.of(segment("x~y", null)), Origin.TIMETABLE);

    assertThat(plan.outcome())
        .extracting(Segment::id)
        .containsExactly("a~b", "b~c", "depot", "viaduct");
    assertThat(plan.notes()).isNotEmpty();
  }

  private SegmentPlan plan(List<Segment> given, Origin origin) {
    return new SegmentPlan(stored, HandEdits.none(Segment.class), given, origin, false);
  }

  private static Segment segment(String id, Double limitGal) {
    return new Segment(
        id,
        id,
        "Main",
        List.of(new Position(38, 140), new Position(38.1, 140.1)),
        limitGal,
        List.of("S1"));
  }
}
