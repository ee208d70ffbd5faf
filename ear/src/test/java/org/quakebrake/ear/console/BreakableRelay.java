package org.quakebrake.ear.console;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A relay to a server on loopback that can be pulled: like a cut cable, it then closes nothing and
 * carries nothing.
 */
final class BreakableRelay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private volatile boolean pulled;

  private interface Work {
    void run() throws IOException;
  }

  BreakableRelay(String serverUrl) throws IOException {
    URI server = URI.create(serverUrl);
    inBackground(
        () -> {
          while (true) {
            Socket near = listener.accept();
            Socket far = new Socket(server.getHost(), server.getPort());
            sockets.addAll(List.of(near, far));
            inBackground(() -> carry(near, far));
            inBackground(() -> carry(far, near));
          }
        });
  }

  String url() {
    return "http://127.0.0.1:" + listener.getLocalPort();
  }

  void pull() {
    pulled = true;
  }

  /** The old connections have lost bytes, so they end. */
  void plugIn() throws IOException {
    pulled = false;
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    plugIn();
  }

  private void carry(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      byte[] buffer = new byte[8192];
      for (int length = from.getInputStream().read(buffer);
          length >= 0;
          length = from.getInputStream().read(buffer)) {
        if (!pulled) {
          to.getOutputStream().write(buffer, 0, length);
        }
      }
    }
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // A closed socket is how each of these threads ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
