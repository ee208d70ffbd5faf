package org.quakebrake.analysis.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;

class ScenarioTest {
  private static final List<Position> ITALY = List.of(new Position(42, 13));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12,38,142,10|the magnitude 12 is not from 0 to 9.5",
        "-1,38,142,10|the magnitude -1",
        "7,142,38,10|swapped: the latitude comes first, as in 38,142",
        "7,-122,37,10|swapped",
        "7,95,142,10|the latitude 95 is not from -90 to 90",
        "7,38,200,10|the longitude 200",
        "7,38,142,-5|above the ground",
        "7,38,142,10000|the depth in km 10000 is not from 0 to 700",
        "7,38,142|is not a magnitude, a latitude, a longitude and a depth",
        "7,,142,10|is not a magnitude",
        "7,3,38,1,142,10|is not a magnitude",
        "NaN,38,142,10|the magnitude 'NaN' is not a number",
        "7,38N,142,10|the latitude '38N' is not a number"
      })
  void anImpossibleOneIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> Scenario.parse("--scenario", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--scenario: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8.8,-36.1,-72.9,0", " M8.8, −36.1, −72.9, 0 km", "８．８，－３６．１，－７２．９，０"})
  void theSouthAndWestAreReadHoweverTheyAreTyped(String text) {
    assertThat(Scenario.parse("", text).text()).isEqualTo("8.8,-36.1,-72.9,0");
  }

  @Test
  void aSwapThatIsAPlaceOnEarthIsFoundByTheRailway() {
    assertThatThrownBy(() -> Scenario.parse("", "7,13,42,10").checkNear("", ITALY))
        .hasMessageContaining("as in 42,13");
    assertThat(Scenario.parse("", "7,-42,13,10").checkNear("", ITALY)).isPresent();
    assertThat(Scenario.parse("", "7,43,13,10").checkNear("", ITALY)).isEmpty();
  }

  @Test
  void aFaultLiesBroadsideToTheRailwayUnlessItsStrikeIsGiven() {
    Scenario north = Scenario.parse("", "8,43,13,10");

    assertThat(north.broadsideTo(ITALY).fault().strikeDeg()).isBetween(89.0, 91.0);
    assertThat(north.striking("", 10).broadsideTo(ITALY).fault().strikeDeg()).isEqualTo(10);
  }
}
