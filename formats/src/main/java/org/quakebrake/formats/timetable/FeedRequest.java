package org.quakebrake.formats.timetable;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.input.Limits;

/** One download of a feed. The login and the key go only to the server that the address names. */
final class FeedRequest {
  private static final int PATIENCE_MS = 10_000;
  private static final int MOST_BYTES = 32 << 20;
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final String source;
  private final String header;
  private final long deadlineNs;

  FeedRequest(String source, String header, Duration limit) {
    this.source = source;
    this.header = header;
    this.deadlineNs = System.nanoTime() + limit.toNanos();
  }

  byte[] get(String address) {
    try {
      URI first = webAddress(new URI(address));
      URI place = first;
      for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        HttpURLConnection connection = open(place, first);
        try {
          int status = connection.getResponseCode();
          String location = connection.getHeaderField("Location");
          if (status == HttpURLConnection.HTTP_OK) {
            return Limits.read(source, unzipped(until(connection.getInputStream())), MOST_BYTES);
          }
          if (location == null || !REDIRECTS.contains(status)) {
            throw new BadInputException(source, "it answers with HTTP status " + status);
          }
          place = redirected(place, location);
        } finally {
          connection.disconnect();
        }
      }
      throw new BadInputException(source, "it redirects more than " + MOST_REDIRECTS + " times");
    } catch (URISyntaxException e) {
      throw new BadInputException(source, "it is not an address: " + e.getReason(), e);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          source, "it cannot be reached (" + e.getClass().getSimpleName() + ")", e);
    }
  }

  private HttpURLConnection open(URI place, URI first) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) place.toURL().openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(PATIENCE_MS);
    connection.setReadTimeout(PATIENCE_MS);
    connection.setRequestProperty("Accept", "application/x-protobuf, */*");
    connection.setRequestProperty("Accept-Encoding", "gzip");
    if (isSameServer(first, place)) {
      String login = first.getUserInfo();
      if (login != null) {
        byte[] pair = (login.contains(":") ? login : login + ":").getBytes(StandardCharsets.UTF_8);
        connection.setRequestProperty(
            "Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
      }
      String[] parts = header.split(":", 2);
      if (parts.length == 2) {
        connection.setRequestProperty(parts[0].strip(), parts[1].strip());
      }
    }
    return connection;
  }

  /** A step up from http to https changes the port, and is still the same server. */
  private static boolean isSameServer(URI first, URI place) {
    return first.getHost().equalsIgnoreCase(place.getHost())
        && (first.getPort() == place.getPort() || (isSecure(place) && !isSecure(first)));
  }

  private URI redirected(URI from, String location) throws URISyntaxException {
    URI to = webAddress(from.resolve(new URI(location)));
    if (isSecure(from) && !isSecure(to)) {
      throw new BadInputException(source, "it redirects from https to http");
    }
    return to;
  }

  private URI webAddress(URI uri) {
    if (uri.getHost() == null || !(isSecure(uri) || "http".equalsIgnoreCase(uri.getScheme()))) {
      throw new BadInputException(source, "it is not an http or https address");
    }
    return uri;
  }

  private static boolean isSecure(URI uri) {
    return "https".equalsIgnoreCase(uri.getScheme());
  }

  /** By its first bytes, since a server may also hand out a gzipped file as it is. */
  private static InputStream unzipped(InputStream answer) throws IOException {
    InputStream body = new BufferedInputStream(answer);
    body.mark(2);
    int magic = body.read() | (body.read() << 8);
    body.reset();
    return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(body) : body;
  }

  private InputStream until(InputStream answer) {
    return new FilterInputStream(answer) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        if (System.nanoTime() - deadlineNs > 0) {
          throw new BadInputException(source, "its answer does not come to an end");
        }
        return super.read(into, offset, length);
      }
    };
  }
}
