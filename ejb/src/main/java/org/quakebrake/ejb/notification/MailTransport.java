package org.quakebrake.ejb.notification;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import javax.net.ssl.SSLSocketFactory;
import org.quakebrake.core.input.Text;

/** Hands one message to the mail server, as plain text. */
final class MailTransport {
  private static final String UTF_8 = StandardCharsets.UTF_8.name();

  /** Replies that no repeat will change: the mailbox, or the message itself, is refused. */
  private static final Pattern FINAL_REPLY = Pattern.compile("55[0-4]\\b.*", Pattern.DOTALL);

  private static final Pattern REPLY = Pattern.compile("[45]\\d\\d\\b.*", Pattern.DOTALL);

  private final SSLSocketFactory tls;
  private final Duration timeout;

  /** The timeout holds for connecting, and for each of the server's replies. */
  MailTransport(SSLSocketFactory tls, Duration timeout) {
    this.tls = tls;
    this.timeout = timeout;
  }

  /** Empty if the server took it. {@code text} is the message's own, or that with a remark. */
  Optional<SendFailure> send(
      MailServer server, Secret password, Recipient to, Notification message, String text) {
    Session session = Session.getInstance(properties(server));
    boolean connected = false;
    boolean taken = false;
    try (Transport transport = session.getTransport("smtp")) {
      MimeMessage mail = mail(session, server, to, message, text);
      boolean login = !server.login().isEmpty();
      transport.connect(
          server.host(),
          server.port(),
          login ? server.login() : null,
          login ? password.text() : null);
      connected = true;
      transport.sendMessage(mail, mail.getAllRecipients());
      taken = true;
      return Optional.empty();
    } catch (AuthenticationFailedException e) {
      // The server's words are left out, since they may repeat what it was sent.
      return Optional.of(new SendFailure(SendFailure.Cause.LOGIN, ""));
    } catch (MessagingException | IOException e) {
      return taken ? Optional.empty() : Optional.of(failure(e, connected));
    }
  }

  private Properties properties(MailServer server) {
    boolean startTls = server.encryption() == MailServer.Encryption.STARTTLS;
    Properties properties = new Properties();
    Map.<String, Object>of(
            "connectiontimeout",
            timeout.toMillis(),
            "timeout",
            timeout.toMillis(),
            "writetimeout",
            timeout.toMillis(),
            "auth",
            !server.login().isEmpty(),
            "starttls.enable",
            startTls,
            "starttls.required",
            startTls,
            "ssl.enable",
            server.encryption() == MailServer.Encryption.TLS,
            "ssl.checkserveridentity",
            true,
            "socketFactory.fallback",
            false,
            // Left to itself, the library looks this machine's name up, which can hang.
            "localhost",
            domain(server))
        .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value.toString()));
    properties.put("mail.smtp.ssl.socketFactory", tls);
    return properties;
  }

  private static MimeMessage mail(
      Session session, MailServer server, Recipient to, Notification message, String text)
      throws MessagingException, IOException {
    MimeMessage mail =
        new MimeMessage(session) {
          @Override
          protected void updateMessageID() throws MessagingException {
            setHeader("Message-ID", "<" + message.id() + "@" + domain(server) + ">");
          }
        };
    mail.setFrom(new InternetAddress(server.sender(), "QuakeBrake", UTF_8));
    mail.setRecipient(
        Message.RecipientType.TO, new InternetAddress(to.address(), forHeader(to.name()), UTF_8));
    mail.setSubject(forHeader(message.subject()), UTF_8);
    mail.setSentDate(Date.from(message.created()));
    mail.setHeader("Auto-Submitted", "auto-generated");
    if (message.topic() == NotificationTopic.CREW_WARNING) {
      mail.setHeader("Importance", "high");
      mail.setHeader("X-Priority", "1");
    }
    mail.setText(text, UTF_8);
    mail.saveChanges();
    return mail;
  }

  /** One line, in which nothing looks like an encoded word, which a mail reader would decode. */
  private static String forHeader(String text) {
    return Text.oneLine(text).replace("=?", "= ?");
  }

  private static String domain(MailServer server) {
    return server.sender().substring(server.sender().lastIndexOf('@') + 1);
  }

  private static SendFailure failure(Exception failure, boolean connected) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String reply = String.valueOf(cause.getMessage());
      if (cause instanceof MessagingException && REPLY.matcher(reply).matches()) {
        boolean forGood = connected && FINAL_REPLY.matcher(reply).matches();
        return new SendFailure(
            forGood ? SendFailure.Cause.REFUSED : SendFailure.Cause.NOT_TAKEN, reply);
      }
      if (reply.startsWith("STARTTLS is required")) {
        return new SendFailure(SendFailure.Cause.TLS, reply);
      }
    }
    return SendFailure.ofConnection(failure);
  }
}
