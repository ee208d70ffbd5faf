package org.quakebrake.ejb.notification;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.ejb.notification.MailServer.Encryption;
import org.quakebrake.ejb.notification.SendFailure.Cause;

class MailTransportTest {
  private static final String HOST = "127.0.0.1";
  private static final Recipient DEPOT = Letters.mailbox("福島 保線", "depot@example.org");
  private static final Notification STOP =
      Letters.message("depot", NotificationTopic.STOP, "【訓練】停止：福島～白石蔵王");
  private static SSLContext tls;

  private final GreenMail mail =
      new GreenMail(
          new ServerSetup(0, HOST, ServerSetup.PROTOCOL_SMTP) {
            {
              setServerStartupTimeout(60_000);
            }
          });
  private MailTransport transport =
      new MailTransport(tls.getSocketFactory(), Duration.ofSeconds(30));

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    tls = TlsFront.selfSigned(folder);
  }

  @BeforeEach
  void start() {
    mail.start();
    mail.setUser("quakebrake@example.org", "quakebrake", "right password");
  }

  @AfterEach
  void stop() {
    mail.stop();
  }

  @Test
  void japaneseArrivesAsItWasWrittenUnderTheMessagesOwnId() throws Exception {
    assertThat(send(HOST, port(), Encryption.NONE, "right password")).isEmpty();

    assertThat(mail.getReceivedMessages()).hasSize(1);
    MimeMessage got = mail.getReceivedMessages()[0];
    assertThat(got.getSubject()).isEqualTo(STOP.subject());
    assertThat(got.getContent().toString().lines())
        .containsExactlyElementsOf(STOP.text().lines().toList());
    assertThat(got.getMessageID()).isEqualTo("<" + STOP.id() + "@example.org>");
    assertThat(((InternetAddress) got.getAllRecipients()[0]).getPersonal()).isEqualTo("福島 保線");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Depot\r\nBcc: other@example.org",
        "Depot\n\n.\nQUIT",
        "\"Depot\" <other@example.org>, \"",
        "=?UTF-8?B?QWxsIGNsZWFy?="
      })
  void aNameAddsNoHeaderAndNoRecipientAndIsNotDecoded(String name) throws Exception {
    Notification message = Letters.message("depot", NotificationTopic.STOP, name);

    transport.send(
        new MailServer(HOST, port(), Encryption.NONE, "", "quakebrake@example.org"),
        Secret.NONE,
        Letters.mailbox(name, "depot@example.org"),
        message,
        name);

    assertThat(mail.getReceivedMessages()).hasSize(1);
    MimeMessage got = mail.getReceivedMessages()[0];
    assertThat(got.getAllRecipients())
        .extracting(to -> ((InternetAddress) to).getAddress())
        .containsExactly("depot@example.org");
    assertThat(got.getSubject()).isEqualToIgnoringWhitespace(name);
    assertThat(got.getContent().toString()).isEqualToIgnoringWhitespace(name);
  }

  @ParameterizedTest
  @EnumSource(names = {"STARTTLS", "TLS"})
  void encryptedMailNeedsATrustedCertificateForTheServersOwnName(Encryption way) throws Exception {
    try (TlsFront front = new TlsFront(tls, way == Encryption.STARTTLS, port())) {
      assertThat(send("localhost", front.port(), way, "right password")).contains(Cause.TLS);
      assertThat(send(HOST, front.port(), way, "right password")).isEmpty();
      transport =
          new MailTransport(SSLContext.getDefault().getSocketFactory(), Duration.ofSeconds(30));
      assertThat(send(HOST, front.port(), way, "right password")).contains(Cause.TLS);
    }
    assertThat(mail.getReceivedMessages()).hasSize(1);
  }

  @Test
  void aServerThatOffersNoStartTlsGetsNothing() {
    assertThat(send(HOST, port(), Encryption.STARTTLS, "right password")).contains(Cause.TLS);
    assertThat(mail.getReceivedMessages()).isEmpty();
  }

  @Test
  void aWrongPasswordIsNamedAsSuch() {
    assertThat(send(HOST, port(), Encryption.NONE, "wrong password")).contains(Cause.LOGIN);
    assertThat(mail.getReceivedMessages()).isEmpty();
  }

  @Test
  void aServerThatIsSilentOrDownIsGivenUpOn() throws IOException {
    transport = new MailTransport(tls.getSocketFactory(), Duration.ofMillis(300));
    int port;
    try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      port = silent.getLocalPort();
      assertThat(send(HOST, port, Encryption.NONE, "right password")).contains(Cause.TIMEOUT);
    }
    assertThat(send(HOST, port, Encryption.NONE, "right password")).contains(Cause.UNREACHABLE);
  }

  @ParameterizedTest
  @CsvSource({"550 5.1.1 No such user, REFUSED", "451 4.7.1 Try later, NOT_TAKEN"})
  void onlyAPermanentReplyEndsTheRetries(String reply, Cause expected) throws Exception {
    try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      FutureTask<Long> script =
          new FutureTask<>(
              () -> {
                try (Socket client = listener.accept()) {
                  String replies =
                      "220 hello\r\n250 ok\r\n250 ok\r\n" + reply + "\r\n250 ok\r\n221 bye\r\n";
                  client.getOutputStream().write(replies.getBytes(StandardCharsets.US_ASCII));
                  return client.getInputStream().transferTo(OutputStream.nullOutputStream());
                }
              });
      new Thread(script).start();

      assertThat(
              transport.send(
                  new MailServer(
                      HOST, listener.getLocalPort(), Encryption.NONE, "", "q@example.org"),
                  Secret.NONE,
                  DEPOT,
                  STOP,
                  STOP.text()))
          .contains(new SendFailure(expected, reply));
    }
  }

  private int port() {
    return mail.getSmtp().getPort();
  }

  private Optional<Cause> send(String host, int port, Encryption way, String password) {
    MailServer server = new MailServer(host, port, way, "quakebrake", "quakebrake@example.org");
    return transport
        .send(server, Secret.of(password), DEPOT, STOP, STOP.text())
        .map(SendFailure::cause);
  }
}
