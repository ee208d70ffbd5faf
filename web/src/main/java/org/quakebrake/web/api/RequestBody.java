package org.quakebrake.web.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Json;

/** Reads a request's body, up to a limit. */
final class RequestBody {
  private static final String SOURCE = "request body";
  private static final int JSON_LIMIT = 1024 * 1024;

  /** Takes no value for one of another type, no field that it does not know, and none twice. */
  private static final ObjectMapper EXACT = exactMapper();

  private RequestBody() {}

  /** Given a declared length, this refuses a large body without reading it. */
  static void requireWithin(long bytes, int limit) {
    if (bytes > limit) {
      throw Problem.tooLarge(limit);
    }
  }

  static byte[] bytes(InputStream body, int limit) {
    try {
      byte[] bytes = body.readNBytes(limit + 1);
      requireWithin(bytes.length, limit);
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(SOURCE, "it broke off", e);
    }
  }

  /** The body as a JSON object; an empty body is an empty object. */
  static JsonNode tree(InputStream body) {
    return tree(text(body, JSON_LIMIT));
  }

  /** The body as {@code type}, within its constraints. Fields that it lacks are passed over. */
  static <T> T json(InputStream body, Class<T> type) {
    return bind(Json.MAPPER, tree(body), type);
  }

  /** The same for a route that releases, where what is not understood must be refused. */
  static <T> T exactly(InputStream body, Class<T> type) {
    return exactly(body, type, JSON_LIMIT);
  }

  static <T> T exactly(InputStream body, Class<T> type, int limit) {
    String text = text(body, limit);
    JsonNode tree = tree(text);
    try (JsonParser parser = EXACT.createParser(text)) {
      parser.nextToken();
      parser.skipChildren();
      if (parser.nextToken() != null) {
        throw new BadInputException(SOURCE, "there is more after the JSON object");
      }
    } catch (IOException e) {
      String cause =
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
      throw new BadInputException(SOURCE, "not the expected JSON: " + cause, e);
    }
    return bind(EXACT, tree, type);
  }

  private static String text(InputStream body, int limit) {
    String text =
        new String(bytes(body, limit), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    return text.isBlank() ? "{}" : text;
  }

  private static JsonNode tree(String text) {
    JsonNode tree = Json.read(SOURCE, text, JsonNode.class);
    if (!tree.isObject()) {
      throw new BadInputException(SOURCE, "expected a JSON object");
    }
    return tree;
  }

  private static <T> T bind(ObjectMapper mapper, JsonNode tree, Class<T> type) {
    try {
      return RequestRules.body(mapper.treeToValue(tree, type));
    } catch (UnrecognizedPropertyException e) {
      throw new BadInputException(
          SOURCE,
          "this route does not know the field "
              + Text.quote(e.getPropertyName())
              + ", so nothing is done",
          e);
    } catch (JsonProcessingException e) {
      String field =
          e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()
              ? mapping.getPath().get(0).getFieldName()
              : "a field";
      throw new BadInputException(SOURCE, field + " has a value of the wrong type", e);
    }
  }

  private static ObjectMapper exactMapper() {
    ObjectMapper mapper =
        Json.MAPPER
            .copy()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    for (CoercionInputShape shape : CoercionInputShape.values()) {
      mapper.coercionConfigFor(LogicalType.Textual).setCoercion(shape, CoercionAction.Fail);
      mapper.coercionConfigFor(LogicalType.Integer).setCoercion(shape, CoercionAction.Fail);
      mapper.coercionConfigFor(LogicalType.Boolean).setCoercion(shape, CoercionAction.Fail);
    }
    return mapper;
  }
}
