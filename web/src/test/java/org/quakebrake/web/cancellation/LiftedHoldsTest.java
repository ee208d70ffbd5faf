package org.quakebrake.web.cancellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quakebrake.core.control.Order.Kind.RELEASE;
import static org.quakebrake.core.control.ReleaseReason.DISPATCHER;
import static org.quakebrake.core.control.ReleaseReason.NOISE;
import static org.quakebrake.core.control.ReleaseReason.NO_TRAINS;
import static org.quakebrake.web.testing.Made.at;
import static org.quakebrake.web.testing.Made.lifted;
import static org.quakebrake.web.testing.Made.order;
import static org.quakebrake.web.testing.Made.standing;
import static org.quakebrake.web.testing.Made.unsentRelease;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.web.cancellation.LiftedHolds.Result;

class LiftedHoldsTest {
  @Test
  void oneReleaseOfThreeHoldsIsListedOnce() {
    List<LiftedHolds> listed =
        LiftedHolds.of(
            List.of(
                lifted("sendai", 1, 60, DISPATCHER),
                lifted("sendai", 2, 60, DISPATCHER),
                lifted("sendai", 3, 60, DISPATCHER),
                standing("furukawa", 1)),
            List.of(order(RELEASE, "sendai", 60, "DISPATCHER")));

    assertThat(listed).hasSize(1);
    assertThat(listed.get(0).result()).isEqualTo(Result.RELEASED);
    assertThat(listed.get(0).grounds()).hasSize(1);
  }

  @Test
  void twoRulesThatLiftTogetherAreOneReleaseWithBothReasons() {
    assertThat(
            LiftedHolds.of(
                List.of(lifted("sendai", 1, 60, NOISE), lifted("sendai", 2, 60, NO_TRAINS)),
                List.of(order(RELEASE, "sendai", 60, "NO_TRAINS"))))
        .flatExtracting(LiftedHolds::grounds)
        .extracting(LiftedHolds.Grounds::reason)
        .containsExactly("NOISE", "NO_TRAINS");
  }

  @Test
  void onlyAReleaseThatWasSentReadsAsOne() {
    assertThat(
            LiftedHolds.of(
                List.of(
                    lifted("sendai", 1, 59.5, NOISE),
                    lifted("sendai", 2, 60, NOISE),
                    lifted("furukawa", 1, 60, NOISE),
                    lifted("morioka", 1, 70, NOISE),
                    lifted("ninohe", 1, 80, NOISE)),
                List.of(
                    order(RELEASE, "sendai", 60, "NOISE"),
                    unsentRelease("morioka", 70, at(70.2)),
                    unsentRelease("ninohe", 80, null))))
        .extracting(LiftedHolds::segment, LiftedHolds::result)
        .containsExactly(
            tuple("ninohe", Result.PENDING),
            tuple("morioka", Result.OVERTAKEN),
            tuple("furukawa", Result.STILL_HELD),
            tuple("sendai", Result.RELEASED),
            tuple("sendai", Result.STILL_HELD));
  }
}
