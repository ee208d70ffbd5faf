package org.quakebrake.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.analysis.comparison.TrialReport;
import org.quakebrake.analysis.drill.Debrief;
import org.quakebrake.analysis.drill.DrillPlan;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.stream.UnknownStation;

/** Holds the OpenAPI document to the code, so that neither can change alone. */
class OpenApiTest {
  private static final JsonNode DOCUMENT = document();

  /** Each operation, as {@code get /api/v1/alerts/{id}}, with the method that serves it. */
  private static final Map<String, Method> SERVED = served();

  @Test
  void itListsExactlyTheRoutesThatAreServed() {
    List<String> documented = new ArrayList<>();
    DOCUMENT
        .get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(verb -> documented.add(verb + " " + path.getKey())));

    assertThat(documented)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    SERVED.keySet().stream(),
                    Stream.of("get " + HealthServlet.LIVE, "get " + HealthServlet.READY))
                .toList());
  }

  @Test
  void eachOperationNamesItsRoleAndItsParameters() {
    assertThat(SERVED)
        .allSatisfy(
            (route, method) -> {
              JsonNode operation =
                  DOCUMENT.get("paths").path(route.split(" ")[1]).path(route.split(" ")[0]);
              List<String> documented = new ArrayList<>();
              operation
                  .path("parameters")
                  .forEach(parameter -> documented.add(resolved(parameter).get("name").asText()));

              assertThat(operation.path("x-role").asText()).as(route).isEqualTo(roleOf(method));
              assertThat(documented)
                  .as(route)
                  .containsAll(
                      Stream.of(method.getParameters()).flatMap(OpenApiTest::namesOf).toList());
            });
  }

  @Test
  void noRouteLetsAViewerChangeAnything() {
    assertThat(SERVED.keySet())
        .filteredOn(route -> !route.startsWith("get "))
        .isNotEmpty()
        .allSatisfy(
            route ->
                assertThat(roleOf(SERVED.get(route))).as(route).isNotEqualTo(Role.VIEWER_NAME));
  }

  @Test
  void eachSchemaHasTheFieldsAndValuesOfItsType() {
    Map.<String, Class<?>>ofEntries(
            Map.entry("WholeAlert", AlertView.Whole.class),
            Map.entry("Segment", SegmentView.class),
            Map.entry("Releases", SegmentOrders.Releases.class),
            Map.entry("Released", ReleasesResource.Result.class),
            Map.entry("Restrict", SegmentOrders.Restrict.class),
            Map.entry("Raise", SegmentOrders.Raise.class),
            Map.entry("Approve", SegmentOrders.Approve.class),
            Map.entry("Inspection", InspectionView.class),
            Map.entry("Assignment", InspectionsResource.Assignment.class),
            Map.entry("Finding", InspectionsResource.Finding.class),
            Map.entry("Stop", SegmentOrders.Stop.class),
            Map.entry("Release", SegmentOrders.Release.class),
            Map.entry("Overrule", SegmentOrders.Overrule.class),
            Map.entry("Station", StationsResource.StationView.class),
            Map.entry("UnknownStation", UnknownStation.class),
            Map.entry("ComparisonQuestion", ComparisonsResource.Question.class),
            Map.entry("Comparison", TrialReport.class),
            Map.entry("DrillPlan", DrillPlan.class),
            Map.entry("StartedDrill", DrillsResource.StartedView.class),
            Map.entry("Debrief", Debrief.class),
            Map.entry("Mark", TriggersResource.Mark.class),
            Map.entry("Alarm", Alarm.class),
            Map.entry("Hypocentre", HistoryResource.View.class),
            Map.entry("Train", Train.class),
            Map.entry("Timetable", TimetableResource.View.class),
            Map.entry("ImportReport", ImportReport.class))
        .forEach(
            (name, type) ->
                compare(
                    name,
                    DOCUMENT.at("/components/schemas/" + name),
                    Json.MAPPER.constructType(type)));
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(DOCUMENT.findValuesAsText("$ref"))
        .isNotEmpty()
        .allSatisfy(
            reference ->
                assertThat(DOCUMENT.at(reference.substring(1)).isObject()).as(reference).isTrue());
  }

  private static void compare(String place, JsonNode written, JavaType type) {
    JsonNode schema = resolved(written.has("oneOf") ? written.get("oneOf").get(0) : written);
    if (type.isCollectionLikeType()) {
      compare(place, schema.path("items"), type.getContentType());
    } else if (type.isEnumType() && schema.has("enum")) {
      assertThat(schema.get("enum"))
          .as(place)
          .containsExactlyInAnyOrderElementsOf(
              Json.MAPPER.<JsonNode>valueToTree(type.getRawClass().getEnumConstants()));
    } else if (type.hasRawClass(Phrase.class)) {
      assertThat(schema.path("type").asText()).as(place).isEqualTo("string");
    } else if (type.getRawClass().isRecord()) {
      Map<String, JsonNode> documented = propertiesOf(schema);
      if (type.isTypeOrSubTypeOf(Observation.class)) {
        documented.remove("type");
      }
      Map<String, JavaType> fields = fieldsOf(type);
      assertThat(documented.keySet())
          .as(place)
          .containsExactlyInAnyOrderElementsOf(fields.keySet());
      fields.forEach((name, field) -> compare(place + "." + name, documented.get(name), field));
    }
  }

  private static Map<String, JsonNode> propertiesOf(JsonNode schema) {
    Map<String, JsonNode> properties = new HashMap<>();
    schema.path("allOf").forEach(part -> properties.putAll(propertiesOf(resolved(part))));
    schema
        .path("properties")
        .properties()
        .forEach(property -> properties.put(property.getKey(), property.getValue()));
    return properties;
  }

  private static Map<String, JavaType> fieldsOf(JavaType type) {
    Map<String, JavaType> fields = new HashMap<>();
    for (BeanPropertyDefinition property :
        Json.MAPPER.getSerializationConfig().introspect(type).findProperties()) {
      if (property.getAccessor().hasAnnotation(JsonUnwrapped.class)) {
        fields.putAll(fieldsOf(property.getPrimaryType()));
      } else {
        fields.put(property.getName(), property.getPrimaryType());
      }
    }
    return fields;
  }

  private static JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static Stream<String> namesOf(Parameter parameter) {
    return parameter.getType() == Paging.class
        ? Stream.of("limit", "offset")
        : Stream.concat(
            Stream.ofNullable(parameter.getAnnotation(QueryParam.class)).map(QueryParam::value),
            Stream.ofNullable(parameter.getAnnotation(PathParam.class)).map(PathParam::value));
  }

  private static String roleOf(Method method) {
    return Stream.of(
            method.getAnnotation(RolesAllowed.class),
            method.getDeclaringClass().getAnnotation(RolesAllowed.class))
        .filter(Objects::nonNull)
        .map(roles -> roles.value()[0])
        .findFirst()
        .orElse(Role.VIEWER_NAME);
  }

  private static Map<String, Method> served() {
    Map<String, Method> served = new TreeMap<>();
    for (JavaClass resource : new ClassFileImporter().importPackages("org.quakebrake.web")) {
      if (resource.isAnnotatedWith(Path.class)) {
        for (Method method : resource.reflect().getMethods()) {
          Stream.of(method.getAnnotations())
              .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
              .filter(Objects::nonNull)
              .forEach(
                  verb ->
                      served.put(
                          verb.value().toLowerCase(Locale.ROOT) + " " + pathOf(method), method));
        }
      }
    }
    return served;
  }

  private static String pathOf(Method method) {
    return Stream.of(
            method.getDeclaringClass().getAnnotation(Path.class), method.getAnnotation(Path.class))
        .filter(Objects::nonNull)
        .map(Path::value)
        .filter(step -> !step.isEmpty())
        .collect(Collectors.joining("/", "/api/v1/", ""))
        .replaceAll(":[^}]*}", "}");
  }

  private static JsonNode document() {
    try {
      return Json.MAPPER.readTree(new OpenApiResource().document());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
