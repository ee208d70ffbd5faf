package org.quakebrake.web.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.history.Hypocentre;

class HypocentreSelectionTest {
  private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
  private static final Hypocentre NEW_YEAR =
      new Hypocentre(Instant.parse("2023-12-31T16:00:00Z"), 37, 137, 10.0, 5.0);
  private static final Hypocentre UNSIZED =
      new Hypocentre(Instant.parse("1925-05-01T00:00:00Z"), 35, 135, null, null);

  private static List<Hypocentre> matching(Map<String, String> bounds) {
    return HypocentreSelection.of(bounds::get).apply(List.of(NEW_YEAR, UNSIZED), TOKYO);
  }

  @Test
  void aHypocentreWithoutAMagnitudeIsHiddenOnlyByABoundOnMagnitude() {
    assertThat(matching(Map.of("min_year", "1900"))).containsExactly(NEW_YEAR, UNSIZED);
    assertThat(matching(Map.of("max_magnitude", "5"))).containsExactly(NEW_YEAR);
  }

  @Test
  void yearsAreTheRailways() {
    assertThat(matching(Map.of("min_year", "2024", "max_year", "2024"))).containsExactly(NEW_YEAR);
  }
}
