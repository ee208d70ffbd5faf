package org.quakebrake.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.geo.Position;
import org.quakebrake.formats.input.Json;

/** An inspection task, as the API lists it. */
record DemoTask(JsonNode json) {
  String id() {
    return json.path("id").asText();
  }

  String segment() {
    return json.path("segment").asText();
  }

  boolean is(String state) {
    return json.path("state").asText().equals(state);
  }

  long version() {
    return json.path("version").asLong();
  }

  boolean isOn(StructureKind kind) {
    return json.path("kind").asText().equals(kind.wireName());
  }

  List<String> reporters() {
    return json.path("reports").findValuesAsText("name");
  }

  double lengthKm() {
    return json.path("km_to").asDouble() - json.path("km_from").asDouble();
  }

  String method() {
    String method = json.path("method").asText();
    return method.equals("full_line") ? "walk" : method.replace('_', ' ');
  }

  /** The team whose district it lies in. */
  Team team() {
    Position place = Json.MAPPER.convertValue(json.path("position"), Position.class);
    double middleKm = json.path("km_from").asDouble() + lengthKm() / 2;
    return DemoAssets.ALL.teamAt(json.path("line").asText(), middleKm, place).orElseThrow();
  }

  /** Its method and place, in words. */
  String description() {
    return String.format(
        Locale.ROOT,
        "%s of km %.1f to %.1f%s",
        method(),
        json.path("km_from").asDouble(),
        json.path("km_to").asDouble(),
        DemoAssets.ALL
            .structure(json.path("structure").asText())
            .map(structure -> " (" + structure.name() + ")")
            .orElse(""));
  }
}
