package org.quakebrake.web.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.web.testing.Made.at;
import static org.quakebrake.web.testing.Made.lifted;
import static org.quakebrake.web.testing.Made.order;
import static org.quakebrake.web.testing.Made.releasedOn;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.web.page.Words;

class AlertTimelineTest {
  private final AlertTimeline story =
      new AlertTimeline(new Words(Locale.ENGLISH), String::toUpperCase);

  @Test
  void aGrowingEstimateIsToldInStepsAmongTheOrders() {
    story
        .estimates(
            List.of(
                estimate(1, 5.0),
                estimate(2, 5.1),
                estimate(3, 6.2),
                estimate(5, 6.3),
                estimate(9, 6.4)))
        .holds(
            List.of(lifted("sendai", 3, 40, ReleaseReason.WEAK_SHAKING)),
            List.of(
                order(Order.Kind.STOP, "sendai", 3, "P_WAVE_ESTIMATE"),
                order(Order.Kind.RELEASE, "sendai", 40, "WEAK_SHAKING")));

    assertThat(story.events())
        .extracting(event -> event.kind() + " " + event.subject())
        .containsExactly(
            "ESTIMATE M5.0", "ESTIMATE M6.2", "STOP SENDAI", "ESTIMATE M6.4", "RELEASE SENDAI");
  }

  @Test
  void aHoldUnderAnotherAlertsStopIsNotToldAsAnOrder() {
    story.holds(List.of(lifted("sendai", 3, 40, ReleaseReason.NOISE)), List.of());

    assertThat(story.events())
        .extracting(AlertTimeline.Event::kind)
        .containsExactly(AlertTimeline.Kind.HOLD, AlertTimeline.Kind.LIFT);
  }

  @Test
  void anOrderWithNoHoldOfThisAlertIsStillTold() {
    story.holds(List.of(), List.of(order(Order.Kind.STOP, "sendai", 3, "INSPECTION_DUE")));

    assertThat(story.events())
        .extracting(AlertTimeline.Event::text)
        .containsExactly("Inspection due");
  }

  @Test
  void theReleaseThatEndedALaterHoldIsToldAndTheAlertsOwnLiftIsNoRelease() {
    story.holds(
        List.of(lifted("sendai", 3, 40, ReleaseReason.NOISE)),
        List.of(order(Order.Kind.RELEASE, "sendai", 40.5, "DISPATCHER")));

    assertThat(story.events())
        .extracting(AlertTimeline.Event::kind)
        .containsExactly(
            AlertTimeline.Kind.HOLD, AlertTimeline.Kind.LIFT, AlertTimeline.Kind.RELEASE);
    assertThat(story.events().get(1).text())
        .endsWith("Another hold, or a speed limit, kept the segment stopped.");
    assertThat(story.events().get(2).text()).contains("last hold", "Released by hand");
  }

  @Test
  void anOverruleOfTwoHoldsIsToldOnceAndAsAnOverrule() {
    Evidence overruled =
        Evidence.of("release.overruled.shaking_expected").with("by", "sato").with("note", "Test");
    story.holds(
        List.of(releasedOn(overruled, "sendai", 3, 40), releasedOn(overruled, "sendai", 9, 40)),
        List.of(order(Order.Kind.RELEASE, "sendai", 40, "DISPATCHER")));

    assertThat(story.events())
        .filteredOn(event -> event.at().equals(at(40)))
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.kind()).isEqualTo(AlertTimeline.Kind.OVERRULE);
              assertThat(event.text()).startsWith("Guard overruled").containsOnlyOnce("sato");
            });
  }

  private static SourceEstimate estimate(double atS, double magnitude) {
    return new SourceEstimate(at(atS), at(-5), new Position(38, 142), 30, magnitude, 20, 0.4, 3);
  }
}
