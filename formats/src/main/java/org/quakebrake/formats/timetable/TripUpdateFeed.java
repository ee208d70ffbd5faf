package org.quakebrake.formats.timetable;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.formats.input.Limits;

/** Fetches a GTFS-Realtime feed. Its address may hold a key, so no message repeats it. */
public final class TripUpdateFeed {
  private static final String SOURCE = RailwaySettings.UPDATES_URL.key();
  private static final int PATIENCE_MS = 10_000;
  private static final int MOST_BYTES = 32 << 20;

  private TripUpdateFeed() {}

  /** The feed's updates as they are now; a {@link BadInputException} says why there are none. */
  public static TripUpdates fetch(String address, Timetable timetable, Instant now) {
    return fetch(address, timetable, now, Duration.ofMillis(3L * PATIENCE_MS));
  }

  /** The limit is on the whole answer: one that trickles in would stop all later attempts. */
  static TripUpdates fetch(String address, Timetable timetable, Instant now, Duration limit) {
    long deadlineNs = System.nanoTime() + limit.toNanos();
    try {
      HttpURLConnection connection = (HttpURLConnection) uri(address).toURL().openConnection();
      connection.setConnectTimeout(PATIENCE_MS);
      connection.setReadTimeout(PATIENCE_MS);
      connection.setRequestProperty("Accept", "application/x-protobuf, */*");
      try {
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
          throw new BadInputException(
              SOURCE, "it answers with HTTP status " + connection.getResponseCode());
        }
        InputStream body = until(deadlineNs, connection.getInputStream());
        return TripUpdateReader.read(SOURCE, Limits.read(SOURCE, body, MOST_BYTES), timetable, now);
      } finally {
        connection.disconnect();
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          SOURCE, "it cannot be reached (" + e.getClass().getSimpleName() + ")", e);
    }
  }

  private static InputStream until(long deadlineNs, InputStream answer) {
    return new FilterInputStream(answer) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        if (System.nanoTime() - deadlineNs > 0) {
          throw new BadInputException(SOURCE, "its answer does not come to an end");
        }
        return super.read(into, offset, length);
      }
    };
  }

  private static URI uri(String address) {
    try {
      URI uri = new URI(address);
      if (uri.getHost() != null
          && ("http".equalsIgnoreCase(uri.getScheme())
              || "https".equalsIgnoreCase(uri.getScheme()))) {
        return uri;
      }
      throw new BadInputException(SOURCE, "it is not an http or https address");
    } catch (URISyntaxException e) {
      throw new BadInputException(SOURCE, "it is not an address: " + e.getReason(), e);
    }
  }
}
