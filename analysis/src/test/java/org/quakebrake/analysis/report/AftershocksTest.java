package org.quakebrake.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.analysis.report.MadeUpIncident.EPICENTRE;
import static org.quakebrake.analysis.report.MadeUpIncident.alert;
import static org.quakebrake.analysis.report.MadeUpIncident.hold;
import static org.quakebrake.analysis.report.MadeUpIncident.order;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Position;

class AftershocksTest {
  private static final Position FAR = EPICENTRE.moved(225, 600);
  private static final List<Alert> ALERTS =
      List.of(
          alert("last week", -10_000, 6.0, EPICENTRE),
          alert("foreshock", 0, 6.1, EPICENTRE),
          alert("main shock", 2, 7.3, EPICENTRE.moved(0, 10)),
          alert("elsewhere", 10, 5.0, FAR),
          alert("far, on the same track", 20, 7.0, FAR),
          alert("under the speed limit", 70, 5.0, EPICENTRE.moved(90, 30)),
          alert("that evening", 600, 5.5, EPICENTRE),
          alert("larger, after the restart", 700, 7.5, EPICENTRE),
          alert("next week", 10_000, 5.0, EPICENTRE));
  private static final Map<String, List<Hold>> HOLDS =
      Map.of(
          "foreshock", List.of(hold("a", "foreshock", 0, 60.0)),
          "main shock", List.of(hold("a", "main shock", 2, 60.0)),
          "far, on the same track", List.of(hold("a", "far", 20, 60.0)));

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void anyEarthquakeOfAnIncidentGivesAllOfIt(int asked) {
    assertThat(around(asked))
        .containsExactly(
            "foreshock",
            "main shock",
            "far, on the same track",
            "under the speed limit",
            "that evening");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 7, 8})
  void anEarthquakeAtAnotherPlaceOrTimeIsAnIncidentOfItsOwn(int asked) {
    assertThat(around(asked)).contains(ALERTS.get(asked).id()).doesNotContain("main shock");
  }

  private static List<String> around(int asked) {
    List<Delivery> orders = List.of(order(Order.Kind.RELEASE, "a", 90));
    return Aftershocks.of(
            ALERTS.get(asked),
            ALERTS,
            alert ->
                Aftershocks.Effect.of(
                    alert,
                    HOLDS.getOrDefault(alert.id(), List.of()),
                    orders,
                    MadeUpIncident.minute(20_000)))
        .stream()
        .map(Alert::id)
        .toList();
  }
}
