package org.quakebrake.core.release;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.history.History;
import org.quakebrake.core.settings.ControlSettings.HistoryArea;

/** An S wave at a quarter of the limit outweighs an empty history. */
@Tag("engine")
class ShakenRaisersTest extends ReleaseFixture {
  @BeforeEach
  void anSWaveReachesTheSegment() {
    sWave = distances(50, 50);
    checked = reaching(true, 50);
    raisers.put("R", shakenAt(10));
  }

  @Test
  void itKeepsTheHoldFromAQuarterOfTheLimitAndOnlyUnderTheGuardedRule() {
    assertThat(finding(true)).isEqualTo("history.shaken");
    assertThat(finding(false)).isNotEqualTo("history.shaken");

    raisers.put("R", shakenAt(9.9));
    assertThat(finding(true)).isNotEqualTo("history.shaken");
  }

  @Test
  void aWaysideStationThatStayedCalmAnswersIt() {
    wayside.put("W", shakenAt(5));

    assertThat(finding(true)).isNotEqualTo("history.shaken");
    assertThat(waiting().hasSettledAtTheWayside()).isTrue();

    wayside.put("W", sending(atRest(-20, 30), 31, 40, 20));
    assertThat(waiting().hasSettledAtTheWayside()).isFalse();
  }

  private String finding(boolean guarded) {
    return new HistoryRule(History.EMPTY, HistoryArea.SEGMENT, 30, 100, guarded)
        .review(facts())
        .evidence()
        .finding();
  }
}
