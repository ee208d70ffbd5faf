package org.quakebrake.web.api;

import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Limits;

/** A refusal, which reaches the caller as RFC 9457 problem details. */
public final class Problem extends RuntimeException {
  public static final String MEDIA_TYPE = "application/problem+json";

  private final int status;
  private final @Nullable String code;
  private final transient Map<String, Object> extensions = new LinkedHashMap<>();

  /** {@code code} tells programs apart refusals that share a status. */
  public Problem(int status, @Nullable String code, String detail) {
    super(detail, null, false, false);
    this.status = status;
    this.code = code;
  }

  public Problem(int status, String detail) {
    this(status, null, detail);
  }

  public static Problem notFound(String detail) {
    return new Problem(404, detail);
  }

  public static Problem conflict(String detail) {
    return new Problem(409, detail);
  }

  public static Problem tooLarge(int limitBytes) {
    return new Problem(
        413, String.valueOf(Limits.tooLarge("request body", limitBytes).getMessage()));
  }

  public static Problem unavailable(String detail) {
    return new Problem(503, detail);
  }

  /** Adds a member to the details. */
  Problem with(String name, Object value) {
    extensions.put(name, value);
    return this;
  }

  public int status() {
    return status;
  }

  /** The response's body. */
  public String json() {
    Response.Status known = Response.Status.fromStatusCode(status);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("type", "about:blank");
    fields.put("title", known == null ? "Error" : known.getReasonPhrase());
    fields.put("status", status);
    fields.put("detail", Objects.requireNonNull(getMessage()));
    if (code != null) {
      fields.put("code", code);
    }
    fields.putAll(extensions);
    return Json.write(fields);
  }

  Response.ResponseBuilder response() {
    return Response.status(status).type(MEDIA_TYPE).entity(json().getBytes(StandardCharsets.UTF_8));
  }
}
