package org.quakebrake.ejb.notification;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.net.ssl.SSLContext;

/** Posts one signed message. Of the answer only the status is read, and no redirect is followed. */
final class WebhookTransport {
  private static final String HMAC = "HmacSHA256";

  private final HttpClient http;
  private final Duration timeout;

  /** The timeout holds from the start of connecting to the end of the answer's headers. */
  WebhookTransport(SSLContext tls, Duration timeout) {
    this.timeout = timeout;
    this.http =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .sslContext(tls)
            .build();
  }

  /** Empty if the answer's status is 2xx. */
  Optional<SendFailure> send(Recipient to, Secret key, Notification message, Instant now) {
    String timestamp = String.valueOf(now.getEpochSecond());
    String signed = message.id() + "." + timestamp + "." + message.payload();
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(to.address()))
            .timeout(timeout)
            .header("Content-Type", "application/json")
            .header("User-Agent", "QuakeBrake")
            .header("QuakeBrake-Delivery", message.id())
            .header("QuakeBrake-Timestamp", timestamp)
            .header("QuakeBrake-Signature", "sha256=" + signature(key, signed))
            .POST(
                HttpRequest.BodyPublishers.ofByteArray(
                    message.payload().getBytes(StandardCharsets.UTF_8)))
            .build();
    try {
      HttpResponse<InputStream> answer =
          http.send(request, HttpResponse.BodyHandlers.ofInputStream());
      answer.body().close();
      return failure(answer.statusCode());
    } catch (IOException | IllegalArgumentException e) {
      // The client's words may quote a garbled answer, and only a certificate's fault needs them.
      SendFailure failure = SendFailure.ofConnection(e);
      return Optional.of(
          failure.cause() == SendFailure.Cause.TLS
              ? failure
              : new SendFailure(failure.cause(), ""));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The node is ending", e);
    }
  }

  private static Optional<SendFailure> failure(int status) {
    if (status / 100 == 2) {
      return Optional.empty();
    }
    return Optional.of(
        new SendFailure(
            status / 100 == 3 ? SendFailure.Cause.REDIRECTED : SendFailure.Cause.NOT_TAKEN,
            "HTTP " + status));
  }

  private static String signature(Secret key, String text) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key.bytes(), HMAC));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java has " + HMAC, e);
    }
  }
}
