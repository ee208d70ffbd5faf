package org.quakebrake.ejb.notification;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.ejb.notification.SendFailure.Cause;

class WebhookTransportTest {
  private static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final Notification STOP =
      new Notification(
          "7c1e",
          "pager",
          "Pager",
          NotificationTopic.STOP,
          Letters.NOON,
          "",
          "",
          "{\"text\":\"福島\"}");

  private HttpServer server;
  private WebhookTransport transport;

  @BeforeEach
  void start() throws Exception {
    server = HttpServer.create(LOOPBACK, 0);
    server.start();
    transport = new WebhookTransport(SSLContext.getDefault(), Duration.ofSeconds(30));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  /** The signature is what {@code openssl dgst -sha256 -hmac} gives. */
  @Test
  void theSignatureCoversTheIdTheTimeAndTheBody() {
    List<String> got = new CopyOnWriteArrayList<>();
    server.createContext(
        "/",
        exchange -> {
          Headers headers = exchange.getRequestHeaders();
          Stream.of("Delivery", "Timestamp", "Signature")
              .forEach(name -> got.add(headers.getFirst("QuakeBrake-" + name)));
          got.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
          exchange.sendResponseHeaders(204, -1);
        });

    assertThat(send("http", server)).isEmpty();
    assertThat(got)
        .containsExactly(
            "7c1e",
            "1773111600",
            "sha256=418fd04f5487d1849b9d9f93fd3ee23ffec957e66e45fa3be87db5744d0d1e24",
            STOP.payload());
  }

  @ParameterizedTest
  @CsvSource({"301, REDIRECTED", "307, REDIRECTED", "404, NOT_TAKEN", "503, NOT_TAKEN"})
  void anyOtherStatusIsAFailureAndNoRedirectIsFollowed(int status, Cause expected) {
    List<String> paths = new CopyOnWriteArrayList<>();
    server.createContext(
        "/",
        exchange -> {
          paths.add(exchange.getRequestURI().getPath());
          exchange.getResponseHeaders().add("Location", "/elsewhere");
          exchange.sendResponseHeaders(status, -1);
        });

    assertThat(send("http", server)).contains(new SendFailure(expected, "HTTP " + status));
    assertThat(paths).containsExactly("/hook");
  }

  @Test
  void anEndlessAnswerIsHungUpOn() {
    CompletableFuture<IOException> cut = new CompletableFuture<>();
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try {
            while (true) {
              exchange.getResponseBody().write(new byte[8192]);
            }
          } catch (IOException e) {
            cut.complete(e);
          }
        });

    assertThat(send("http", server)).isEmpty();
    assertThat(cut).succeedsWithin(Duration.ofSeconds(30));
  }

  @Test
  void aReceiverThatIsSilentOrDownIsGivenUpOn() throws Exception {
    transport = new WebhookTransport(SSLContext.getDefault(), Duration.ofMillis(300));
    server.createContext("/", exchange -> {});

    assertThat(send("http", server)).map(SendFailure::cause).contains(Cause.TIMEOUT);
    server.stop(0);
    transport = new WebhookTransport(SSLContext.getDefault(), Duration.ofSeconds(30));
    assertThat(send("http", server)).map(SendFailure::cause).contains(Cause.UNREACHABLE);
  }

  @Test
  void httpsNeedsATrustedCertificate(@TempDir Path folder) throws Exception {
    SSLContext tls = TlsFront.selfSigned(folder);
    HttpsServer secure = HttpsServer.create(LOOPBACK, 0);
    secure.setHttpsConfigurator(new HttpsConfigurator(tls));
    secure.createContext("/", exchange -> exchange.sendResponseHeaders(200, -1));
    secure.start();
    try {
      assertThat(send("https", secure)).map(SendFailure::cause).contains(Cause.TLS);
      transport = new WebhookTransport(tls, Duration.ofSeconds(30));
      assertThat(send("https", secure)).isEmpty();
    } finally {
      secure.stop(0);
    }
  }

  private Optional<SendFailure> send(String scheme, HttpServer to) {
    String address = scheme + "://127.0.0.1:" + to.getAddress().getPort() + "/hook";
    return transport.send(Letters.webhook(address), Secret.of(Letters.KEY), STOP, Letters.NOON);
  }
}
