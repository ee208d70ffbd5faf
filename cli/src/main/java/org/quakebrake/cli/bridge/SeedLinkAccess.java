package org.quakebrake.cli.bridge;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * How a SeedLink server is reached, and which channels it is asked for.
 *
 * @param tls null for a plain connection
 * @param login what follows {@code AUTH}, if there is a login
 */
public record SeedLinkAccess(
    Address server,
    List<String> selectors,
    @Nullable SSLSocketFactory tls,
    @Nullable String login) {
  private static final int CONNECT_TIMEOUT_MS = 10_000;

  Socket connect() throws IOException {
    Socket plain = new Socket();
    try {
      plain.connect(server.resolve(), CONNECT_TIMEOUT_MS);
      plain.setSoTimeout(CONNECT_TIMEOUT_MS);
      plain.setTcpNoDelay(true);
      if (tls == null) {
        return plain;
      }
      SSLSocket secure = (SSLSocket) tls.createSocket(plain, server.host(), server.port(), true);
      SSLParameters parameters = secure.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      secure.setSSLParameters(parameters);
      secure.startHandshake();
      return secure;
    } catch (IOException e) {
      plain.close();
      throw e;
    }
  }

  /** Leaves the login out, so that it cannot reach a log. */
  @Override
  public String toString() {
    return server.toString();
  }
}
