package org.quakebrake.web.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.control.ReleaseReason.DISPATCHER;
import static org.quakebrake.core.control.ReleaseReason.NO_TRAINS;
import static org.quakebrake.web.testing.Made.NOON;
import static org.quakebrake.web.testing.Made.lifted;
import static org.quakebrake.web.testing.Made.standing;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;

class AlertSummaryTest {
  @Test
  void theHoursBetweenAReleaseAtNightAndTheStopForItsInspectionAreNotMinutesStopped() {
    assertThat(
            minutes(
                lifted("sendai", 0, 60, NO_TRAINS),
                lifted("furukawa", 30, 120, NO_TRAINS),
                lifted("sendai", 7200, 7800, DISPATCHER)))
        .isEqualTo(12);
  }

  @Test
  void thereIsNoFigureWhileAHoldStands() {
    assertThat(minutes(lifted("sendai", 0, 60, NO_TRAINS), standing("furukawa", 30))).isNull();
  }

  private static Double minutes(Hold... holds) {
    Alert alert =
        new Alert(
            "alert",
            NOON,
            NOON,
            Alert.State.CLOSED,
            null,
            0,
            List.of(),
            null,
            List.of(),
            null,
            null,
            null);
    return new AlertSummary(alert, List.of(holds)).minutesStopped();
  }
}
