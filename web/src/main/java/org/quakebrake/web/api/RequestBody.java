package org.quakebrake.web.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;

/** Reads a request's body, up to a limit. */
final class RequestBody {
  private static final String SOURCE = "request body";
  private static final int JSON_LIMIT = 1024 * 1024;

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

  /** The body as JSON; an empty one is an empty object. */
  static <T> T json(InputStream body, Class<T> type) {
    String text =
        new String(bytes(body, JSON_LIMIT), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    JsonNode tree = Json.read(SOURCE, text.isBlank() ? "{}" : text, JsonNode.class);
    if (!tree.isObject()) {
      throw new BadInputException(SOURCE, "expected a JSON object");
    }
    try {
      return Json.MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      String field =
          e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()
              ? mapping.getPath().get(0).getFieldName()
              : "a field";
      throw new BadInputException(SOURCE, field + " has a value of the wrong type", e);
    }
  }
}
