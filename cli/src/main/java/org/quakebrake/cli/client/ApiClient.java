package org.quakebrake.cli.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Json;

/**
 * A client of the REST API. Paths start at the server's root, as in {@code /api/v1/segments}. Where
 * the server refuses a request, its explanation becomes the command's.
 */
public final class ApiClient {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(10);
  private static final Set<Integer> BAD_INPUT = Set.of(400, 409, 413, 415, 422);

  private final String url;
  private final Account account;
  private final HttpClient http;

  /** A client with the first administrator's login. */
  public ApiClient(Connection connection) {
    this(connection, connection.accounts().admin());
  }

  public ApiClient(Connection connection, Account account) {
    this.url = connection.url();
    this.account = account;
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT);
    String trustStore = connection.trustStore();
    this.http = (trustStore == null ? builder : builder.sslContext(trusting(trustStore))).build();
  }

  /** The text as one step of a path or one value of a query. */
  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  public JsonNode get(String path) {
    return json(getText(path));
  }

  public String getText(String path) {
    return accepted(send(request(path)));
  }

  /** Posts a value as JSON. */
  public JsonNode post(String path, Object body) {
    return post(path, "application/json", Json.write(body).getBytes(StandardCharsets.UTF_8));
  }

  public JsonNode post(String path, String contentType, byte[] body) {
    return json(
        accepted(
            send(
                request(path)
                    .header("Content-Type", contentType)
                    .POST(BodyPublishers.ofByteArray(body)))));
  }

  /** Imports a file of stations, segments, a timetable or a history. */
  public JsonNode importFile(String kind, String name, byte[] file) {
    return post(
        "/api/v1/imports/" + encode(kind) + "?name=" + encode(name),
        "application/octet-stream",
        file);
  }

  /** A request with this client's login, for {@link #send}. */
  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path))
        .timeout(ANSWER_TIMEOUT)
        .header("Authorization", account.basic());
  }

  /** The server's answer, whatever its status. */
  public HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return http.send(request.build(), HttpResponse.BodyHandlers.ofString(StandardCharsets.UTF_8));
    } catch (ConnectException e) {
      throw new CommandFailure(
          "no server answers at " + url + "; is 'quakebrake serve' running?", e);
    } catch (IOException e) {
      throw new CommandFailure("the request to " + url + " failed: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure("interrupted while waiting for " + url, e);
    }
  }

  private String accepted(HttpResponse<String> response) {
    int status = response.statusCode();
    if (status < 300) {
      return response.body();
    }
    if (status == 401) {
      throw new CommandFailure(
          url
              + " refuses the login '"
              + account.user()
              + "'; if its password has changed, put the new one in "
              + Connection.FILE_NAME);
    }
    String detail = detail(response);
    if (!BAD_INPUT.contains(status)) {
      throw new CommandFailure(url + ": " + detail);
    }
    // The server's own BadInputException already begins with its source.
    int colon = detail.indexOf(": ");
    throw colon < 0
        ? new BadInputException(url, detail)
        : new BadInputException(detail.substring(0, colon), detail.substring(colon + 2));
  }

  private static String detail(HttpResponse<String> response) {
    String fallback = "HTTP status " + response.statusCode();
    try {
      return Json.MAPPER.readTree(response.body()).path("detail").asText(fallback);
    } catch (JsonProcessingException e) {
      return fallback;
    }
  }

  private JsonNode json(String body) {
    try {
      return Json.MAPPER.readTree(body);
    } catch (JsonProcessingException e) {
      throw new CommandFailure(url + " did not answer with JSON", e);
    }
  }

  private static SSLContext trusting(String trustStore) {
    try {
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(KeyStore.getInstance(Path.of(trustStore).toFile(), (char[]) null));
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException(trustStore, "cannot be read as a trust store", e);
    }
  }
}
