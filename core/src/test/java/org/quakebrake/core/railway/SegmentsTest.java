package org.quakebrake.core.railway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;

class SegmentsTest {
  private static final Position START = new Position(38, 140);
  private static final Segments LINE =
      new Segments(
          List.of(
              new Segment("a", "A", "Line", List.of(START, START.moved(0, 20)), null, List.of())));

  @ParameterizedTest
  @CsvSource({"14, 15, WAYSIDE", "16, 15, REMOTE", "16, 20, WAYSIDE"})
  void anOpenRoleGoesByTheDistanceToTheLine(double km, String waysideKm, Station.Role role) {
    Settings settings = Settings.defaults().with("segment.wayside_km", waysideKm);

    assertThat(LINE.roleAt(START.moved(90, km), settings)).isEqualTo(role);
  }

  @Test
  void beforeThereAreSegmentsAnOpenRoleIsWayside() {
    assertThat(Segments.NONE.roleAt(START, Settings.defaults())).isEqualTo(Station.Role.WAYSIDE);
  }
}
