package org.quakebrake.formats.testing;

import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import com.sun.net.httpserver.Headers;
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
  private volatile String location = "/";
  private volatile Headers lastRequest;

  public RealtimeFeed() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            lastRequest = exchange.getRequestHeaders();
            exchange.getResponseHeaders().set("Location", location);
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
    return message(made, FeedEntity.newBuilder().setTripUpdate(update));
  }

  public static byte[] message(Instant made, FeedEntity.Builder entity) {
    return FeedMessage.newBuilder()
        .setHeader(
            FeedHeader.newBuilder()
                .setGtfsRealtimeVersion("2.0")
                .setTimestamp(made.getEpochSecond()))
        .addEntity(entity.setId("1"))
        .build()
        .toByteArray();
  }

  public static StopTimeUpdate.Builder call(String stop, Instant departs) {
    return StopTimeUpdate.newBuilder()
        .setStopId(stop)
        .setDeparture(StopTimeEvent.newBuilder().setTime(departs.getEpochSecond()));
  }

  public void redirectTo(String address) {
    location = address;
    answer(302, new byte[0]);
  }

  public Headers lastRequest() {
    return lastRequest;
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
