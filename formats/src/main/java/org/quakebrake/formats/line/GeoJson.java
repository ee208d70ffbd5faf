package org.quakebrake.formats.line;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Numbers;

/** Reads the line features of a GeoJSON file. */
final class GeoJson {
  private final String source;
  private final List<Feature> lines = new ArrayList<>();
  private int others;

  GeoJson(String source, byte[] bytes) {
    this.source = source;
    JsonNode root = parse(Encodings.decode(source, Archives.single(source, bytes)));
    if (root.path("features").isArray()) {
      int number = 0;
      for (JsonNode feature : root.path("features")) {
        add(Phrase.of("geojson.feature", ++number), feature, feature.path("geometry"));
      }
    } else if (root.has("type")) {
      add(
          Phrase.of("geojson.feature", 1),
          root,
          root.has("geometry") ? root.path("geometry") : root);
    } else {
      throw new BadInputException(source, Phrase.of("geojson.other"));
    }
  }

  List<Feature> lines() {
    return lines;
  }

  /** How many features are points, areas or without a geometry. */
  int others() {
    return others;
  }

  private JsonNode parse(String text) {
    if (text.isBlank()) {
      throw new BadInputException(source, Phrase.of("file.empty"));
    }
    try {
      return Json.MAPPER
          .reader()
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(text);
    } catch (JsonProcessingException e) {
      Phrase cause =
          Phrase.of(
              "geojson.notJson",
              e.getOriginalMessage()
                  .replaceFirst(
                      "(?s) ?(\\(start marker|\\(bound as|\\(for [A-Z]|, from `|: enable `).*",
                      ""));
      throw e.getLocation() == null
          ? new BadInputException(source, cause)
          : new BadInputException(Phrase.line(source, e.getLocation().getLineNr()), cause);
    }
  }

  private void add(Phrase place, JsonNode feature, JsonNode geometry) {
    List<Polyline> parts = parts(place, geometry);
    if (parts.isEmpty()) {
      others++;
      return;
    }
    String id = text(property(feature, "id"));
    Feature.Traits traits =
        new Feature.Traits(
            text(property(feature, "name")),
            text(property(feature, "line")),
            optionalNumber(place, feature, "limit_gal"),
            ids(property(feature, "wayside")),
            ids(property(feature, "feeding_sections")));
    lines.add(
        new Feature(
            place,
            id.isEmpty() ? text(feature.path("id")) : id,
            traits,
            parts,
            posts(place, feature)));
  }

  private List<Polyline> parts(Phrase place, JsonNode geometry) {
    JsonNode coordinates = geometry.path("coordinates");
    List<Polyline> parts = new ArrayList<>();
    switch (geometry.path("type").asText().toLowerCase(Locale.ROOT)) {
      case "linestring" -> parts.add(way(place, coordinates));
      case "multilinestring" -> coordinates.forEach(part -> parts.add(way(place, part)));
      case "geometrycollection" ->
          geometry.path("geometries").forEach(part -> parts.addAll(parts(place, part)));
      default -> {}
    }
    return parts;
  }

  private Polyline way(Phrase place, JsonNode coordinates) {
    if (!coordinates.isArray() || coordinates.size() < 2) {
      throw new BadInputException(source, place, Phrase.of("geojson.shortLine"));
    }
    List<Position> points = new ArrayList<>();
    for (JsonNode point : coordinates) {
      double longitude = number(point.path(0));
      double latitude = number(point.path(1));
      if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
        throw new BadInputException(
            source, place, Phrase.of("geojson.position", Text.quote(point.toString())));
      }
      points.add(new Position(latitude, longitude));
    }
    return new Polyline(points);
  }

  private Segment.@Nullable Posts posts(Phrase place, JsonNode feature) {
    Double kmFrom = optionalNumber(place, feature, "km_from");
    Double kmTo = optionalNumber(place, feature, "km_to");
    if ((kmFrom == null) != (kmTo == null)) {
      throw new BadInputException(source, place, Phrase.of("geojson.onePost"));
    }
    return kmFrom == null || kmTo == null ? null : new Segment.Posts(kmFrom, kmTo);
  }

  private @Nullable Double optionalNumber(Phrase place, JsonNode feature, String name) {
    JsonNode value = property(feature, name);
    if (text(value).isEmpty() && !value.isContainerNode()) {
      return null;
    }
    if (Double.isNaN(number(value))) {
      throw new BadInputException(
          source, place, Phrase.of("value.namedNotANumber", name, Text.quote(value.toString())));
    }
    return number(value);
  }

  /** A list, or one text with commas or semicolons, as a GIS table holds it. */
  private static List<String> ids(JsonNode given) {
    List<String> ids =
        new ArrayList<>(
            Pattern.compile("[,;]").splitAsStream(text(given)).map(String::strip).toList());
    given.forEach(id -> ids.add(text(id)));
    return ids.stream().filter(id -> !id.isEmpty()).distinct().toList();
  }

  /** GIS programs write names in any letter case. */
  private static JsonNode property(JsonNode feature, String name) {
    return feature.path("properties").properties().stream()
        .filter(
            property ->
                property.getKey().strip().equalsIgnoreCase(name) && !property.getValue().isNull())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  private static String text(JsonNode value) {
    return value.isNumber()
        ? Decimals.plain(value.asDouble())
        : Text.oneLine(Text.clean(value.isNull() ? "" : value.asText()));
  }

  private static double number(JsonNode value) {
    return value.isNumber() ? value.asDouble() : Numbers.plainOrNan(value.asText().strip());
  }
}
