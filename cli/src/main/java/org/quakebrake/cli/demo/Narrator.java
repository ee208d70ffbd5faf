package org.quakebrake.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.control.Order;
import org.quakebrake.formats.input.Json;

/** Tells on the terminal what is played, and what the server orders, in the server's own words. */
final class Narrator implements AutoCloseable {
  /** A stop is sent before it is stored, so its explanation may take a moment. */
  private static final int ATTEMPTS = 15;

  private static final Duration PAUSE = Duration.ofMillis(200);
  private static final int COLUMNS = 92;
  private static final String INDENT = " ".repeat(16);

  private final PrintWriter out;
  private final ApiClient api;
  private final Instant start;
  private final Map<String, String> names = new HashMap<>();
  private final ExecutorService voice = Executors.newSingleThreadExecutor();

  Narrator(PrintWriter out, ApiClient api, Instant now) {
    start = now.truncatedTo(ChronoUnit.SECONDS);
    this.out = out;
    this.api = api;
    api.get("/api/v1/segments")
        .forEach(segment -> names.put(segment.path("id").asText(), segment.path("name").asText()));
  }

  void scene(Instant at, String story) {
    voice.execute(
        () -> {
          out.println();
          print(at, "played", story);
        });
  }

  void say(Instant at, String label, String text) {
    voice.execute(() -> print(at, label, text));
  }

  void order(Order order) {
    voice.execute(
        () ->
            print(
                order.issued(),
                order.kind().name(),
                names.getOrDefault(order.segment(), order.segment())
                    + " ("
                    + order.reason()
                    + "). "
                    + explanation(order)));
  }

  @Override
  public void close() {
    voice.shutdownNow();
  }

  private String explanation(Order order) {
    String alert = order.alert();
    if (alert == null) {
      return "";
    }
    boolean stop = order.kind() == Order.Kind.STOP;
    try {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        for (JsonNode hold : holds(alert)) {
          if (hold.path("segment").asText().equals(order.segment())
              && hold.path(stop ? "stop_reason" : "release_reason")
                  .asText()
                  .equals(order.reason())) {
            return hold.path(stop ? "stop_explanation" : "release_explanation").asText();
          }
        }
        Thread.sleep(PAUSE.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "The console has the details.";
  }

  private JsonNode holds(String alert) {
    try {
      return api.get("/api/v1/alerts/" + ApiClient.encode(alert)).path("holds");
    } catch (CommandFailure notStoredYet) {
      return Json.MAPPER.createArrayNode();
    }
  }

  private void print(Instant at, String label, String text) {
    Duration elapsed = Duration.between(start, at);
    StringBuilder line =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%3d:%02d  %-8s",
                elapsed.toMinutes(),
                elapsed.toSecondsPart(),
                label));
    for (String word : text.strip().split(" ", -1)) {
      if (line.length() + word.length() >= COLUMNS) {
        out.println(line);
        line = new StringBuilder(INDENT);
      }
      line.append(' ').append(word);
    }
    out.println(line);
    out.flush();
  }
}
