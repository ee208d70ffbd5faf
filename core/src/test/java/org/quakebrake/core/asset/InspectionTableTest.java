package org.quakebrake.core.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Measured.Inspection;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.settings.Settings;

class InspectionTableTest {
  private static final InspectionDue SLOW = new InspectionDue(Inspection.SLOW_RUN, 160);
  private static final InspectionDue SPOT = new InspectionDue(Inspection.SPOT_CHECK, 70);
  private static final InspectionDue WALK = new InspectionDue(Inspection.FULL_LINE, 30);

  @Test
  void theExampleFollowsTheInspectionSettings() {
    InspectionTable table =
        InspectionTable.example(Settings.defaults().with("inspection.full_line_kine", "30"));

    assertThat(Stream.of(5, 12, 29, 30).map(kine -> table.due(StructureKind.TRACK, si(kine))))
        .containsExactly(SLOW, SPOT, SPOT, WALK);
    assertThat(table.due(StructureKind.SLOPE, si(20))).isEqualTo(WALK);
    assertThat(table.due(StructureKind.TUNNEL, si(17))).isEqualTo(SLOW);
    assertThat(checked(table.rules())).isEqualTo(table);
  }

  @Test
  void anyOneMeasureIsEnoughAndAKindWithNoRuleGoesByPlainTrack() {
    InspectionTable table =
        checked(List.of(new InspectionRule(StructureKind.TRACK, 18.0, 120.0, 5.0, WALK)));

    assertThat(table.due(StructureKind.BRIDGE, new ShakingLevel(17, 119, 4.9)))
        .isEqualTo(InspectionDue.NOTHING);
    assertThat(List.of(si(18), new ShakingLevel(0, 120, 0), new ShakingLevel(0, 0, 5)))
        .allMatch(level -> table.due(StructureKind.BRIDGE, level).equals(WALK));
  }

  @Test
  void aStructuresOwnBoundReplacesTheTablesForThatMethodAlone() {
    InspectionTable table = InspectionTable.example(Settings.defaults());
    Structure strengthened =
        new Structure(
            "v",
            "v",
            StructureKind.VIADUCT,
            "L",
            1,
            2,
            null,
            new Structure.OwnBounds(null, null, null, 400.0));

    assertThat(table.due(strengthened, new ShakingLevel(40, 399, 6))).isEqualTo(SPOT);
    assertThat(table.due(strengthened, new ShakingLevel(5, 400, 4))).isEqualTo(WALK);
  }

  @Test
  void aTableInWhichStrongerShakingAsksForLessIsRefused() {
    InspectionDue unlimitedWalk = new InspectionDue(Inspection.FULL_LINE, null);
    InspectionDue fasterWalk = new InspectionDue(Inspection.FULL_LINE, 71);
    for (InspectionDue stronger : List.of(SLOW, InspectionDue.NOTHING, unlimitedWalk, fasterWalk)) {
      for (List<InspectionRule> rules :
          List.of(
              List.of(track(20.0, null, null, stronger), track(12.0, null, null, SPOT)),
              List.of(track(null, 200.0, null, stronger), track(9.0, 80.0, null, SPOT)),
              List.of(track(null, null, 5.0, stronger), track(null, null, 5.0, SPOT)),
              List.of(track(null, 90.0, null, stronger), track(null, null, null, SPOT)))) {
        assertThatThrownBy(() -> checked(rules))
            .as("%s", rules)
            .hasMessageContainingAll(
                "table, row 1: stronger shaking must not ask for less", "than row 2");
      }
    }
  }

  @Test
  void plainTrackNeedsARuleAndASlowRunASpeed() {
    assertThatThrownBy(
            () ->
                checked(List.of(new InspectionRule(StructureKind.TUNNEL, null, null, null, WALK))))
        .hasMessageContaining("needs a rule for plain track");
    assertThatThrownBy(
            () ->
                checked(
                    List.of(track(null, null, null, new InspectionDue(Inspection.SLOW_RUN, null)))))
        .hasMessageContaining("needs a speed limit");
  }

  private static InspectionRule track(
      @Nullable Double kine, @Nullable Double gal, @Nullable Double intensity, InspectionDue due) {
    return new InspectionRule(StructureKind.TRACK, kine, gal, intensity, due);
  }

  private static ShakingLevel si(double kine) {
    return new ShakingLevel(kine, 0, 0);
  }

  private static InspectionTable checked(List<InspectionRule> rules) {
    return InspectionTableRules.checked(
        Phrase.verbatim("table"),
        new InspectionTable(rules),
        index -> Phrase.verbatim("row " + (index + 1)));
  }
}
