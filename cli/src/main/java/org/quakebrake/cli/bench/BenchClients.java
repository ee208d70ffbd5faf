package org.quakebrake.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.JMSProducer;
import jakarta.jms.Message;
import jakarta.jms.Queue;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.formats.input.Json;

/** A gateway and a train control around a server that has a tape's stations. */
final class BenchClients implements AutoCloseable {
  private static final String FRAMES_DONE = "quakebrake_frames_total";
  private static final int SEGMENTS = 100;
  private static final long PATIENCE_S = 60;

  private final ApiClient api;
  private final PreparedFrames tape;
  private final JMSContext gateway;
  private final JMSContext control;
  private final JMSProducer producer;
  private final Map<String, Stop> stops = new ConcurrentHashMap<>();
  private final LatencyDistribution lateness = new LatencyDistribution();
  private final Clock clock;
  private final Instant start;
  private long nextFrame;

  private record Stop(Order order, Instant received) {}

  BenchClients(Connection connection, PreparedFrames tape, Clock clock) {
    this.clock = clock;
    this.tape = tape;
    api = new ApiClient(connection);
    api.importFile(
        "segments", "bench.geojson", SyntheticNetwork.geoJson(SyntheticNetwork.segments(SEGMENTS)));
    api.importFile("stations", "bench.csv", SyntheticNetwork.csv(tape.stations()));
    gateway = Broker.connect(connection, connection.accounts().station());
    producer =
        gateway
            .createProducer()
            .setDeliveryMode(DeliveryMode.NON_PERSISTENT)
            .setDisableMessageID(true);
    control = Broker.connect(connection, connection.accounts().trainControl());
    JMSProducer acknowledger =
        control.createProducer().setDeliveryMode(DeliveryMode.NON_PERSISTENT);
    Queue acks = control.createQueue(Broker.ACKS);
    control
        .createConsumer(control.createTopic(Broker.ORDERS))
        .setMessageListener(
            message -> acknowledger.send(acks, Json.write(Map.of("order", receive(message).id()))));
    start = clock.instant().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
  }

  private Order receive(Message message) {
    Instant received = clock.instant();
    try {
      Order order = Json.read("order", message.getBody(String.class), Order.class);
      if (order.kind() == Order.Kind.STOP) {
        stops.putIfAbsent(order.id(), new Stop(order, received));
      }
      return order;
    } catch (JMSException e) {
      throw new CommandFailure("an order could not be read", e);
    }
  }

  /** Sends each frame when it is due, or at once if the sending has fallen behind. */
  void stream(int seconds, List<Integer> quakesAtS) {
    Queue frames = gateway.createQueue(Broker.FRAMES);
    for (long end = nextFrame + (long) seconds * tape.framesASecond();
        nextFrame < end;
        nextFrame++) {
      for (int station = 0; station < tape.stations().size(); station++) {
        Instant due = tape.timeOf(start, station, nextFrame + 1);
        byte[] body = tape.body(start, station, nextFrame, quakesAtS);
        sleepUntil(due);
        send(frames, station, body);
        lateness.add(Duration.between(due, clock.instant()));
      }
    }
  }

  /** The next seconds' frames, once they are all due. */
  List<byte[]> backlog(int seconds) {
    List<byte[]> bodies = new ArrayList<>();
    for (long end = nextFrame + (long) seconds * tape.framesASecond();
        nextFrame < end;
        nextFrame++) {
      for (int station = 0; station < tape.stations().size(); station++) {
        bodies.add(tape.body(start, station, nextFrame, List.of()));
      }
    }
    sleepUntil(tape.timeOf(start, 0, nextFrame));
    return bodies;
  }

  /**
   * Sends as fast as the broker takes them, and gives frames a second until the counter has them
   * all.
   */
  double flood(String queueName, DoubleSupplier counter, List<byte[]> bodies) {
    Queue queue = gateway.createQueue(queueName);
    double before = counter.getAsDouble();
    long began = System.nanoTime();
    for (int index = 0; index < bodies.size(); index++) {
      send(queue, index % tape.stations().size(), bodies.get(index));
    }
    return (await(counter, before + bodies.size()) - before) * 1e9 / (System.nanoTime() - began);
  }

  /** The counter's value once it reaches {@code expected}, or when patience runs out. */
  double await(DoubleSupplier counter, double expected) {
    Instant limit = clock.instant().plusSeconds(PATIENCE_S);
    double value = counter.getAsDouble();
    while (value < expected && clock.instant().isBefore(limit)) {
      sleepUntil(clock.instant().plusMillis(40));
      value = counter.getAsDouble();
    }
    return value;
  }

  /** The sum of the server's metrics whose lines start so. */
  double metric(String prefix) {
    return api.getText("/api/v1/metrics")
        .lines()
        .filter(line -> line.startsWith(prefix))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  double framesDone() {
    return metric(FRAMES_DONE);
  }

  long framesSent() {
    return nextFrame * tape.stations().size();
  }

  /** Frames that were sent and never processed, or processed too late to warn. */
  double framesLost() {
    return framesSent()
        - await(this::framesDone, (double) framesSent())
        + metric("quakebrake_frames_dropped_total");
  }

  LatencyDistribution lateness() {
    return lateness;
  }

  /**
   * For the stops received between two seconds of the tape: the time since the frame that caused
   * each was due.
   */
  LatencyDistribution stopDelays(int fromS, int toS) {
    LatencyDistribution delays = new LatencyDistribution();
    Map<String, JsonNode> alerts = new HashMap<>();
    for (Stop stop : stops.values()) {
      double atS = Seconds.between(start, stop.received());
      if (atS >= fromS && atS < toS) {
        JsonNode cause = awaitCauseOf(stop.order(), alerts);
        delays.add(
            Duration.between(
                tape.dueTime(
                    start,
                    cause.path("seen_by").asText(),
                    Instant.parse(cause.path("seen_at").asText())),
                stop.received()));
      }
    }
    return delays;
  }

  /** Storing gives way to frames, so the record may be some seconds behind the orders. */
  private JsonNode awaitCauseOf(Order order, Map<String, JsonNode> alerts) {
    Instant limit = clock.instant().plusSeconds(PATIENCE_S);
    while (true) {
      try {
        return causeOf(order, alerts);
      } catch (CommandFailure notStored) {
        if (clock.instant().isAfter(limit)) {
          throw notStored;
        }
        alerts.clear();
        sleepUntil(clock.instant().plusSeconds(1));
      }
    }
  }

  private JsonNode causeOf(Order order, Map<String, JsonNode> alerts) {
    String id = order.alert();
    while (id != null) {
      JsonNode alert = alerts.computeIfAbsent(id, key -> api.get("/api/v1/alerts/" + key));
      for (JsonNode hold : alert.path("holds")) {
        if (hold.path("segment").asText().equals(order.segment())
            && Instant.parse(hold.path("began").asText()).equals(order.issued())) {
          return hold.findPath("facts");
        }
      }
      id = alert.path("merged_into").textValue();
    }
    throw new CommandFailure(
        "the server could not keep up: it has no hold for the stop of "
            + order.segment()
            + " ("
            + order.reason()
            + ")");
  }

  /** Clears the line for the next earthquake, whatever the guard still expects of this one. */
  void releaseAll() {
    for (JsonNode segment : api.get("/api/v1/segments?limit=" + SEGMENTS)) {
      if (!segment.path("holds").isEmpty()) {
        release("/api/v1/segments/" + ApiClient.encode(segment.path("id").asText()));
      }
    }
  }

  private void release(String segment) {
    Map<String, Object> body = new HashMap<>(Map.of("note", "Benchmark", "inspection", "None"));
    JsonNode answer = Json.read("answer", post(segment + "/release", body), JsonNode.class);
    if (answer.path("code").asText().equals("shaking_expected")) {
      body.put("version", answer.path("version"));
      body.put("overruled", List.of("shaking_expected"));
      post(segment + "/overrule", body);
    }
  }

  /** A refusal only leaves the next earthquake a segment fewer to stop. */
  private String post(String path, Object body) {
    return api.send(
            api.request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(Json.write(body))))
        .body();
  }

  private void send(Queue queue, int station, byte[] body) {
    producer.setProperty(Broker.GROUP, tape.stations().get(station).id()).send(queue, body);
  }

  private void sleepUntil(Instant time) {
    for (Instant now = clock.instant(); now.isBefore(time); now = clock.instant()) {
      LockSupport.parkNanos(Duration.between(now, time).toNanos());
    }
  }

  @Override
  public void close() {
    gateway.close();
    control.close();
  }
}
