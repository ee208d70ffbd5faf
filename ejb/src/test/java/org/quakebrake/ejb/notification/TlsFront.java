package org.quakebrake.ejb.notification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Puts TLS or STARTTLS, which GreenMail lacks, in front of a mail server on loopback. */
final class TlsFront implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();

  TlsFront(SSLContext tls, boolean startTls, int mailPort) throws IOException {
    threads.submit(
        () -> {
          while (true) {
            Socket client = listener.accept();
            threads.submit(() -> serve(client, tls, startTls, mailPort));
          }
        });
  }

  /** Holds, and trusts, a new certificate for 127.0.0.1 alone. */
  static SSLContext selfSigned(Path folder) throws Exception {
    Path file = folder.resolve("key.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(
        List.of(
            "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass changeit -keystore"
                .split(" ")));
    command.add(file.toString());
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), "changeit".toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, "changeit".toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return tls;
  }

  int port() {
    return listener.getLocalPort();
  }

  private long serve(Socket client, SSLContext tls, boolean startTls, int mailPort)
      throws IOException {
    try (client;
        Socket mail = new Socket(InetAddress.getLoopbackAddress(), mailPort)) {
      if (startTls) {
        skipLine(mail);
        say(client, "220 front");
        skipLine(client);
        say(client, "250-front\r\n250 STARTTLS");
        skipLine(client);
        say(client, "220 go ahead");
      }
      Socket secure = tls.getSocketFactory().createSocket(client, null, true);
      threads.submit(() -> mail.getInputStream().transferTo(secure.getOutputStream()));
      return secure.getInputStream().transferTo(mail.getOutputStream());
    }
  }

  private static void say(Socket to, String line) throws IOException {
    to.getOutputStream().write((line + "\r\n").getBytes(StandardCharsets.US_ASCII));
  }

  private static void skipLine(Socket from) throws IOException {
    int read;
    do {
      read = from.getInputStream().read();
    } while (read != '\n' && read >= 0);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }
}
