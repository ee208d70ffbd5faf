package org.quakebrake.formats.testing;

import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Serves GTFS-Realtime on loopback. */
public final class RealtimeFeed implements AutoCloseable {
  private final HttpServer server;
  private volatile int status = 200;
  private volatile byte[] body = new byte[0];
  private volatile boolean trickling;

  public RealtimeFeed() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body);
            while (trickling) {
              exchange.getResponseBody().write(0);
              exchange.getResponseBody().flush();
              LockSupport.parkNanos(10_000_000);
            }
          }
        });
    server.start();
  }

  public static TripUpdate.Builder update(String trip) {
    return TripUpdate.newBuilder().setTrip(TripDescriptor.newBuilder().setTripId(trip));
  }

  public static byte[] message(Instant made, TripUpdate.Builder update) {
    return FeedMessage.newBuilder()
        .setHeader(
            FeedHeader.newBuilder()
                .setGtfsRealtimeVersion("2.0")
                .setTimestamp(made.getEpochSecond()))
        .addEntity(FeedEntity.newBuilder().setId("1").setTripUpdate(update))
        .build()
        .toByteArray();
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/updates?key=secret";
  }

  public void answer(int newStatus, byte[] newBody) {
    status = newStatus;
    body = newBody;
  }

  /** From now on, an answer goes on for ever, a byte at a time. */
  public void trickle() {
    trickling = true;
  }

  @Override
  public void close() {
    trickling = false;
    server.stop(0);
  }
}
