package org.quakebrake.ear.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Secrets;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Station;
import org.quakebrake.ear.admin.Visitor;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.HostKey;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Postgres;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.home.RestoreMark;

/**
 * Two nodes on PostgreSQL and an outside broker over TLS, with each part killed in turn during an
 * alert.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private Postgres postgres;
  private List<String> database;
  private HostKey key;
  private TestServer broker;
  private List<TestServer> nodes = List.of();
  private TestServer node;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException, SQLException {
    key = new HostKey(folder);
    postgres = new Postgres();
    database = postgres.create("railway");
    broker =
        TestServer.in(
                TestServer.emptyHome("broker"),
                Stream.concat(Stream.of("--only", "broker"), key.listening())
                    .toArray(String[]::new))
            .start();
    nodes = List.of(launchNode("node-a"), launchNode("node-b"));
    nodes.forEach(TestServer::awaitReady);
    node = nodes.get(0);
  }

  @AfterAll
  void stop() throws IOException {
    Stream.concat(nodes.stream(), Stream.ofNullable(broker))
        .forEach(server -> server.process().kill());
    if (postgres != null) {
      postgres.close();
    }
  }

  @Test
  void theNodesShareTheStationsAndMakeOneAlertWithOneStopASegment() {
    List<Site> sites =
        IntStream.range(0, 8)
            .mapToObj(index -> add("shared-" + index, 10 + 0.05 * index, 10))
            .toList();
    List<Double> framesBefore =
        nodes.stream().map(each -> each.metric("quakebrake_frames_total")).toList();
    try (TrainControlClient control = new TrainControlClient(node);
        Sensors sensors =
            Sensors.start(node, sites.stream().map(Site::station).toArray(Station[]::new))) {
      sensors.play(sites.get(4).strongQuake());

      List<Order> stops = sites.stream().map(site -> control.awaitStop(site.id())).toList();

      assertThat(stops.stream().map(Order::alert).distinct()).hasSize(1);
      sites.forEach(site -> assertThat(control.orders(site.id())).hasSize(1));
      for (int index = 0; index < nodes.size(); index++) {
        assertThat(nodes.get(index).metric("quakebrake_frames_total"))
            .isGreaterThan(framesBefore.get(index));
      }
    }
  }

  @Test
  void withTheDatabaseDownStopsGoOutNothingIsReleasedAndTheRecordIsCompleteAfterwards() {
    Site closed = add("closed-for-works", 10, 30);
    Site shaken = add("shaken-unstored", 10, 50);
    try (TrainControlClient control = new TrainControlClient(node);
        Sensors sensors = Sensors.start(node, shaken.station())) {
      closed.stopByHand(node);
      control.awaitStop(closed.id());

      postgres.kill();
      Order stop;
      try {
        sensors.play(shaken.strongQuake());
        stop = control.awaitStop(shaken.id());
        Patience.await("the alarm")
            .until(
                () -> nodes.stream().allMatch(each -> each.log().contains("The database is down")));
        assertThatThrownBy(() -> closed.releaseByHand(node)).isInstanceOf(CommandFailure.class);
        assertThat(control.nextHeartbeat().stopped()).contains(closed.id(), shaken.id());
        try (Browser browser = new Browser(node).logIn(node.accounts().admin())) {
          browser
              .open("/live.xhtml")
              .awaitText("body", shaken.id())
              .awaitText("body", "Database down");
        }
      } finally {
        postgres.start();
      }

      eventually("the stored stop", () -> shaken.storedOrders(node).equals(List.of(stop.id())));
      assertThat(
              node.api()
                  .get("/api/v1/alerts/" + stop.alert())
                  .path("holds")
                  .findValuesAsText("segment"))
          .contains(shaken.id());
      awaitNoAlarm("database");
      closed.releaseByHand(node);
      control.awaitRelease(closed.id());
    }
  }

  @Test
  void afterTheBrokerIsKilledEverythingReconnectsAndSaysSo() {
    Site before = add("before-the-outage", 30, 10);
    Site after = add("after-the-outage", 30, 30);
    try (TrainControlClient control = new TrainControlClient(node);
        Sensors sensors = Sensors.start(node, before.station(), after.station())) {
      sensors.play(before.strongQuake());
      Order first = control.awaitStop(before.id());
      nodes.forEach(each -> eventually("the hold", () -> !holdIds(before, each).isEmpty()));
      List<String> holds = holdIds(before, node);

      broker.process().kill();
      try {
        eventually("the alarm", () -> node.alarms().contains("broker"));
      } finally {
        broker.start();
      }

      awaitNoAlarm("broker");
      assertThat(control.nextHeartbeat().stopped()).contains(before.id());
      sensors.play(after.strongQuake());
      assertThat(control.awaitStop(after.id()).sequence()).isGreaterThan(first.sequence());
      assertThat(before.storedOrders(node)).contains(first.id());
      assertStoodThroughout(control, first);
      assertThat(holdIds(before, node)).containsAll(holds);
      nodes.forEach(
          each ->
              assertThat(each.log())
                  .contains("The broker cannot be reached", "The broker is back"));
    }
  }

  @Test
  void textThatPostgresqlCannotHoldIsNotTakenForAnOutage() {
    for (String route :
        List.of(
            "alerts/%00",
            "alerts?segment=%00",
            "orders?segment=%00",
            "orders?alert=%00",
            "triggers?station=%00")) {
      assertThat(node.api().send(node.api().request("/api/v1/" + route)).statusCode())
          .as(route)
          .isLessThan(500);
    }
  }

  @Test
  void aBackupOfPostgresqlRestoresIntoAnEmptyDatabase(@TempDir Path folder) throws SQLException {
    Site site = add("backed-up", 30, 50);
    site.stopByHand(node);
    eventually("the stored stop", () -> !site.storedOrders(node).isEmpty());
    String file = folder.resolve("backup.zip").toString();

    assertThat(run(List.of("backup", file, "--home", node.home().toString()), database).err())
        .isEmpty();
    assertThat(
            run(
                    List.of("restore", file, "--home", folder.resolve("a").toString()),
                    postgres.create("copy"))
                .err())
        .isEmpty();
    assertThat(
            run(List.of("restore", file, "--home", folder.resolve("b").toString()), database).err())
        .contains("already exists");

    try (var copy = postgres.connect("copy");
        ResultSet orders =
            copy.createStatement()
                .executeQuery("select id from segment_order where segment_id = 'backed-up'")) {
      assertThat(orders.next()).isTrue();
      assertThat(site.storedOrders(node)).containsExactly(orders.getString("id"));
      assertThat(copy.getMetaData().getTables(null, null, RestoreMark.TABLE, null).next())
          .as("the mark, for whichever node decides first")
          .isTrue();
    }
  }

  @Test
  @org.junit.jupiter.api.Order(Integer.MAX_VALUE)
  void whenTheDecidingNodeIsKilledTheOtherTakesOverWithTheSameHolds() {
    Site held = add("held-through-takeover", 50, 10);
    Site later = add("after-takeover", 50, 40);
    eventually("one deciding node", () -> nodes.stream().filter(ClusterIT::decides).count() == 1);
    TestServer deciding = nodes.stream().filter(ClusterIT::decides).findAny().orElseThrow();
    TestServer other = nodes.get(1 - nodes.indexOf(deciding));
    try (TrainControlClient control = new TrainControlClient(other);
        Sensors sensors = Sensors.start(other, held.station(), later.station())) {
      sensors.play(held.strongQuake());
      Order stop = control.awaitStop(held.id());
      eventually("the hold", () -> !holdIds(held, other).isEmpty());
      List<String> holds = holdIds(held, other);
      Visitor wall = new Visitor(deciding);
      wall.logIn(deciding.accounts().admin());
      eventually(
          "the login on the other node",
          () -> new Visitor(other).get("/live.xhtml", wall.tokenAlone()).statusCode() == 200);

      Instant killed = Instant.now();
      deciding.process().kill();
      Instant dead = Instant.now();

      Heartbeat first =
          Patience.await("the other node's heartbeat")
              .until(
                  () ->
                      control.heartbeats().stream()
                          .filter(each -> each.issued().isAfter(dead))
                          .findFirst(),
                  Optional::isPresent)
              .orElseThrow();
      System.out.println(
          "From the kill to the other node's heartbeat: "
              + Duration.between(killed, first.issued()).toMillis()
              + " ms");
      assertThat(first.stopped()).contains(held.id());

      sensors.play(later.strongQuake());
      control.awaitStop(later.id());
      assertStoodThroughout(control, stop);
      assertThat(holdIds(held, other)).containsAll(holds);
      assertThat(new Visitor(other).get("/live.xhtml", wall.tokenAlone()).statusCode())
          .isEqualTo(200);
    }
  }

  /** A new engine stops a shaking segment before it knows that it stands, so once more at most. */
  private static void assertStoodThroughout(TrainControlClient control, Order stop) {
    assertThat(control.orders(stop.segment()))
        .startsWith(stop)
        .hasSizeLessThanOrEqualTo(2)
        .allMatch(order -> order.kind() == Order.Kind.STOP)
        .isSortedAccordingTo(Comparator.comparingLong(Order::sequence));
  }

  private TestServer launchNode(String name) throws IOException {
    Path home = Files.createDirectories(TestServer.emptyHome(name));
    Files.copy(broker.home().resolve(Connection.FILE_NAME), home.resolve(Connection.FILE_NAME));
    Account login = Secrets.of(broker.home()).broker();
    List<String> arguments = new ArrayList<>(database);
    arguments.addAll(key.trusting());
    Stream.of(
            "node.name=" + name,
            "broker.url=" + broker.connection().broker().url(),
            "broker.user=" + login.user(),
            "broker.password=" + login.password(),
            // A killed node is noticed at once; a busy test machine must not pass for a frozen one.
            "broker.node_timeout_s=60")
        .forEach(setting -> arguments.addAll(List.of("--set", setting)));
    return TestServer.in(home, arguments.toArray(String[]::new)).launch();
  }

  /** Adds a site through one node, and waits until both know its station. */
  private Site add(String id, double latitude, double longitude) {
    Site site = Site.at(id, latitude, longitude).addTo(node);
    nodes.forEach(
        each ->
            eventually(
                id + " on each node",
                () ->
                    each.list("/api/v1/stations").stream()
                        .anyMatch(station -> station.path("id").asText().equals(id))));
    return site;
  }

  private void awaitNoAlarm(String kind) {
    nodes.forEach(each -> eventually("the end of the alarm", () -> !each.alarms().contains(kind)));
  }

  private static boolean decides(TestServer node) {
    return node.metric("quakebrake_deciding") == 1;
  }

  private static List<String> holdIds(Site site, TestServer node) {
    List<String> ids = new ArrayList<>();
    for (JsonNode hold : site.segment(node).path("holds")) {
      ids.add(hold.path("id").asText());
    }
    return ids;
  }

  private static void eventually(String what, Callable<Boolean> condition) {
    Patience.await(what).ignoreException(CommandFailure.class).until(condition);
  }

  private static TestServer.Result run(List<String> command, List<String> settings) {
    return TestServer.quakebrake(
        Stream.concat(command.stream(), settings.stream()).toArray(String[]::new));
  }
}
