package org.quakebrake.ear.testing;

import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSContext;
import jakarta.jms.Queue;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.formats.input.Json;

/** Stations that send made-up ground motion in real time, until closed. */
public final class Sensors implements AutoCloseable {
  private static final Duration FRAME = Duration.ofMillis(250);

  /** The stations begin this far in the past, so that their filters have settled at once. */
  private static final Duration LEAD_IN = Duration.ofSeconds(20);

  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final List<Station> stations;
  private final BiConsumer<String, String> sender;
  private final Runnable disconnect;
  private volatile Ground ground = new Ground(1);
  private volatile List<Frame> records = List.of();
  private Instant next = Instant.now().truncatedTo(ChronoUnit.SECONDS).minus(LEAD_IN);

  private Sensors(List<Station> stations, BiConsumer<String, String> sender, Runnable disconnect) {
    this.stations = stations;
    this.sender = sender;
    this.disconnect = disconnect;
    clock.scheduleWithFixedDelay(
        this::sendWhatIsDue, 0, FRAME.toMillis() / 2, TimeUnit.MILLISECONDS);
  }

  /** Sends through Jakarta Messaging, with the gateway's login. */
  public static Sensors start(TestServer server, Station... stations) {
    JMSContext context = Broker.connect(server.connection(), server.accounts().station());
    Queue frames = context.createQueue(Broker.FRAMES);
    return new Sensors(
        List.of(stations),
        (station, json) ->
            context
                .createProducer()
                .setDeliveryMode(DeliveryMode.NON_PERSISTENT)
                .setProperty(Broker.GROUP, station)
                .send(frames, json),
        context::close);
  }

  /** Hands each frame's station id and JSON to {@code sender}. */
  public static Sensors start(BiConsumer<String, String> sender, Station... stations) {
    return new Sensors(List.of(stations), sender, () -> {});
  }

  /** Adds an earthquake or another disturbance, which should begin in the future. */
  public void play(Disturbance... disturbances) {
    ground = ground.with(disturbances);
  }

  /** Adds real records at 100 Hz, which should begin in the future, to their stations' samples. */
  public void play(List<Frame> moved) {
    records = moved;
  }

  /** Makes a station shake this many times as hard as average ground would. */
  public void setSiteGain(Station station, double gain) {
    ground = ground.withSiteGain(station.id(), gain);
  }

  /** Sends no further frame. */
  public void fallSilent() {
    clock.shutdown();
  }

  @Override
  public void close() {
    fallSilent();
    try {
      clock.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    disconnect.run();
  }

  private Frame withRecords(Frame frame) {
    for (Frame record : records) {
      int first = (int) Math.round(Seconds.between(record.start(), frame.start()) * frame.rateHz());
      int end =
          record.station().equals(frame.station())
              ? Math.min(frame.length(), record.length() - first)
              : 0;
      for (int sample = Math.max(0, -first); sample < end; sample++) {
        for (int axis = 0; axis < 3; axis++) {
          frame.channel(axis)[sample] += record.channel(axis)[first + sample];
        }
      }
    }
    return frame;
  }

  private void sendWhatIsDue() {
    try {
      for (; next.plus(FRAME).isBefore(Instant.now()); next = next.plus(FRAME)) {
        for (Station station : stations) {
          sender.accept(
              station.id(),
              Json.write(withRecords(ground.frame(station, next, FRAME.toMillis() / 1000.0))));
        }
      }
    } catch (RuntimeException e) {
      // Like a real station, it keeps what it could not send, and tries again.
      System.err.println("A frame was not sent: " + e);
    }
  }
}
