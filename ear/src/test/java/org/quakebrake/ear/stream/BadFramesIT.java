package org.quakebrake.ear.stream;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSContext;
import jakarta.jms.Message;
import jakarta.jms.Queue;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.ConnectionOptions;
import org.apache.qpid.protonj2.client.Sender;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.stream.FrameJson;

/** What a faulty sender puts on the frames queue harms nobody else. */
class BadFramesIT {
  private final TestServer server = TestServer.shared();

  @Test
  void malformedFramesAreCountedOnceAndTheNextEarthquakeStillStopsTheTrains() {
    Site site = Site.at("frames-malformed", 48, 25).addTo(server);
    double before = dropped("malformed");
    try (JMSContext sender = Broker.connect(server.connection(), server.accounts().station());
        TrainControlClient control = new TrainControlClient(server)) {
      Queue frames = sender.createQueue(Broker.FRAMES);
      List<Message> bad =
          List.of(
              sender.createTextMessage(""),
              sender.createTextMessage("{\"station\": \"frames-malformed\", \"ud\": [1,"),
              sender.createTextMessage("[".repeat(5000)),
              sender.createTextMessage(" ".repeat(3 * Limits.FRAME_BYTES)),
              sender.createBytesMessage(),
              sender.createMapMessage(),
              sender.createObjectMessage("a serialised object"));
      bad.forEach(
          message ->
              sender.createProducer().setProperty(Broker.GROUP, site.id()).send(frames, message));

      try (Sensors sensors = Sensors.start(server, site.station())) {
        sensors.play(site.strongQuake());
        control.awaitStop(site.id());
      }
      assertThat(dropped("malformed") - before).isEqualTo(bad.size());
    }
  }

  @Test
  void aStationsLoginSendsOnlyItsOwnFramesWhateverItClaims() throws ClientException {
    Site own = Site.at("frames-own", 48, 45).addTo(server);
    Site other = Site.at("frames-other", 48, 46).addTo(server);
    Account login =
        new Account(
            BrokerLogins.Role.STATION.user(own.id()),
            BrokerLogins.in(server.home()).put(BrokerLogins.Role.STATION, own.id(), Instant.now()));
    String gateway = server.accounts().station().user();
    double before = dropped("forbidden");

    try (Stomp sender = new Stomp(server.connection(), login)) {
      sender.send(Broker.FRAMES, frame(own));
      sender.send(Broker.FRAMES, frame(other));
      sender.send(
          Broker.FRAMES, frame(other), "JMSXUserID:" + gateway, "_AMQ_VALIDATED_USER:" + gateway);
    }
    try (JMSContext core = Broker.connect(server.connection(), login)) {
      core.createProducer()
          .setProperty("JMSXUserID", gateway)
          .send(core.createQueue(Broker.FRAMES), frame(other));
    }
    try (Client amqp = Client.create()) {
      Sender sender =
          amqp.connect(
                  server.connection().broker().host(),
                  server.connection().broker().port(),
                  new ConnectionOptions().user(login.user()).password(login.password()))
              .openSender(Broker.FRAMES);
      sender.send(org.apache.qpid.protonj2.client.Message.create(frame(other))).awaitAccepted();
      sender
          .send(
              org.apache.qpid.protonj2.client.Message.create(frame(other))
                  .property("JMSXUserID", gateway)
                  .property("_AMQ_VALIDATED_USER", gateway)
                  .userId(gateway.getBytes(StandardCharsets.UTF_8)))
          .awaitAccepted();
    }

    Patience.await("every frame to be judged")
        .until(() -> framesOf(own) + framesOf(other) + dropped("forbidden") - before == 6);
    assertThat(framesOf(own)).isOne();
    assertThat(framesOf(other)).isZero();
  }

  @Test
  void anUnknownStationIsIgnoredAndListed() {
    try (FrameSender sender = new FrameSender(server.connection())) {
      sender.send(
          "frames-stranger",
          frame(Site.at("frames-stranger", 48, 65)).getBytes(StandardCharsets.UTF_8));
      Patience.await("the stranger in the list")
          .until(() -> api("stations/unknown").contains("frames-stranger"));
    }
    assertThat(api("stations")).doesNotContain("frames-stranger");
  }

  private static String frame(Site site) {
    return FrameJson.write(new Ground(1).frame(site.station(), Instant.now().minusSeconds(1), 1));
  }

  private long framesOf(Site site) {
    return server.list("/api/v1/stations").stream()
        .filter(station -> station.get("id").asText().equals(site.id()))
        .mapToLong(station -> station.at("/health/frames").asLong())
        .sum();
  }

  private double dropped(String cause) {
    String name = "quakebrake_frames_dropped_total{cause=\"" + cause + "\"} ";
    return api("metrics")
        .lines()
        .filter(line -> line.startsWith(name))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .findFirst()
        .orElseThrow();
  }

  private String api(String path) {
    return server.api().getText("/api/v1/" + path);
  }
}
