package org.quakebrake.web.restart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Measured.Inspection;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.web.restart.ReopeningEstimate.Whereabouts;
import org.quakebrake.web.restart.ReopeningEstimate.Work;

/** With the defaults: 20 min to muster, 2 min a km by road, 20 on foot, and 10 min a task. */
class ReopeningEstimateTest {
  private static final Instant START = Instant.parse("2026-03-10T14:00:00Z");
  private static final List<Team> TEAMS =
      List.of(
          new Team("south", "South", "", km(0), null),
          new Team("north", "North", "", km(100), null));

  @Test
  void aTeamMustersDrivesToTheNearerEndWalksAndGoesOnFromThere() {
    ReopeningEstimate estimate =
        estimate(0, Map.of(), walk("a", 87, 90, "north"), walk("b", 80, 82, "north"));

    assertThat(minutes(estimate, "a")).isEqualTo(20 + 20 + 60 + 10);
    assertThat(minutes(estimate, "b")).isEqualTo(110 + 10 + 40 + 10);
  }

  @Test
  void aSegmentWaitsForItsLastTaskAndAnUnassignedOneGoesToWhoeverWouldFinishFirst() {
    ReopeningEstimate estimate =
        estimate(
            0,
            Map.of(),
            walk("a", 10, 13, null),
            walk("a", 0, 30, "south"),
            walk("b", 40, 43, null));

    assertThat(minutes(estimate, "a")).isEqualTo(20 + 600 + 10);
    assertThat(minutes(estimate, "b"))
        .as("by the northern team, after km 13")
        .isEqualTo(264 + 60 + 60 + 10);
  }

  @Test
  void theEstimateStandsWhileATeamIsOnTimeAndMovesOnceItIsLate() {
    Work walk = walk("a", 0, 3, "south");

    assertThat(minutes(estimate(45, Map.of(), walk), "a")).isEqualTo(90);
    assertThat(minutes(estimate(200, Map.of(), walk), "a")).isEqualTo(210);
  }

  @Test
  void aTeamThatHasReportedStartsFromThere() {
    Map<String, Whereabouts> reported =
        Map.of("south", new Whereabouts(km(50), START.plusSeconds(1800)));

    assertThat(minutes(estimate(30, reported, walk("a", 50, 53, "south")), "a")).isEqualTo(100);
  }

  @Test
  void aTaskThatNoListedTeamCanDoLeavesItsSegmentWithoutAnEstimate() {
    assertThat(estimate(0, Map.of(), walk("a", 0, 1, "south"), walk("a", 1, 2, "gone")).of("a"))
        .isEmpty();
    assertThat(
            new ReopeningEstimate(
                    Settings.defaults(), List.of(), Map.of(), List.of(walk("a", 0, 1, null)), START)
                .of("a"))
        .isEmpty();
  }

  private static ReopeningEstimate estimate(
      int nowMin, Map<String, Whereabouts> reports, Work... work) {
    return new ReopeningEstimate(
        Settings.defaults(), TEAMS, reports, List.of(work), START.plusSeconds(60L * nowMin));
  }

  private static long minutes(ReopeningEstimate estimate, String segment) {
    return Duration.between(START, estimate.of(segment).orElseThrow().plusSeconds(30)).toMinutes();
  }

  private static Work walk(String segment, double from, double to, @Nullable String team) {
    return new Work(segment, km(from), km(to), to - from, Inspection.FULL_LINE, team, START);
  }

  private static Position km(double km) {
    return new Position(37, 140).moved(0, km);
  }
}
