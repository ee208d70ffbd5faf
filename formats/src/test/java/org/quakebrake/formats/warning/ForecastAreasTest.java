package org.quakebrake.formats.warning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.warning.ForecastAreas;
import org.quakebrake.formats.input.Json;

class ForecastAreasTest {
  private static final ForecastAreas AREAS = ForecastAreas.jma();

  private static Polyline at(double latitude, double longitude) {
    return new Polyline(List.of(new Position(latitude, longitude)));
  }

  @ParameterizedTest
  @CsvSource({
    "Tokyo, 35.681, 139.767, 350, 352",
    "Sendai, 38.260, 140.882, 222, 220",
    "Morioka, 39.701, 141.136, 212, 213",
    "Kanazawa, 36.578, 136.648, 391, 390",
    "Kumamoto, 32.790, 130.689, 741, 740"
  })
  void aStationLiesInItsAreaAndNotInTheNext(
      String name, double latitude, double longitude, String own, String next) {
    assertThat(AREAS.touches(own, at(latitude, longitude))).as(name).isTrue();
    assertThat(AREAS.touches(next, at(latitude, longitude))).as(name).isFalse();
  }

  @Test
  void aTrackTouchesAnAreaThatItCrossesBetweenItsPoints() {
    Position south = new Position(35.3, 139.6);
    Position north = new Position(36.1, 139.8);

    assertThat(AREAS.touches("350", new Polyline(List.of(south, north)))).isTrue();
    assertThat(AREAS.touches("350", new Polyline(List.of(south)))).isFalse();
    assertThat(AREAS.touches("350", new Polyline(List.of(north)))).isFalse();
  }

  @Test
  void anUnknownAreaTouchesNothing() {
    assertThat(AREAS.knows("999")).isFalse();
    assertThat(AREAS.touches("999", at(35.681, 139.767))).isFalse();
  }

  @Test
  void simplifyingLostNoPointOfAnyArea() throws IOException {
    Set<String> codes = new HashSet<>();
    for (JsonNode area :
        Json.MAPPER
            .readTree(SharedData.path("lines/jma-forecast-areas.geojson").toFile())
            .get("features")) {
      String code = area.at("/properties/code").asText();
      if (!code.isEmpty()) {
        codes.add(code);
        assertTouched(code, area.at("/geometry/coordinates"));
      }
    }
    assertThat(codes).hasSize(188);
  }

  private static void assertTouched(String code, JsonNode coordinates) {
    if (coordinates.get(0).isNumber()) {
      Polyline point = at(coordinates.get(1).asDouble(), coordinates.get(0).asDouble());
      assertThat(AREAS.touches(code, point)).as("%s at %s", code, coordinates).isTrue();
    } else {
      coordinates.forEach(part -> assertTouched(code, part));
    }
  }
}
